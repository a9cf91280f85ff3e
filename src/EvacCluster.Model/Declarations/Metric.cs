namespace EvacCluster.Model.Declarations;

/// <summary>A result column that is a model's own. A name in seconds ends in <c>_s</c>.</summary>
internal sealed record Metric(string Name, string Unit, string Meaning);
