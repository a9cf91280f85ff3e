namespace EvacCluster.Benchmarks;

/// <summary>Measurements that are asked for by one name, and write their rows on a <see cref="Scorecard"/>.</summary>
internal sealed record Suite(string Name, string Summary, Action<Scorecard> Run);

/// <summary>A measurement could not be made. The message says what to do.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
