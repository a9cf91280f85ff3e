using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Scenarios;

/// <summary>People who share a place, an exit, a speed and a pre-movement time. What is null is left to the model.</summary>
internal sealed record Population(string Name, int People)
{
    /// <summary>The zone they start in.</summary>
    public string? Zone { get; init; }

    /// <summary>The storeys that they start on, from below; none for all.</summary>
    public IReadOnlyList<string> Storeys { get; init; } = [];

    /// <summary>Whether each of those storeys has the same number of them. If not, they are spread over the floor.</summary>
    public bool IsPerStorey { get; init; }

    public bool UsesStairs { get; init; } = true;

    /// <summary>Free speed down steps, in m/s along the incline.</summary>
    public Distribution? DownSpeed { get; init; }

    /// <summary>Free speed up steps.</summary>
    public Distribution? UpSpeed { get; init; }

    /// <summary>The only exit they use.</summary>
    public string? Exit { get; init; }

    /// <summary>Free walking speed in m/s.</summary>
    public Distribution? Speed { get; init; }

    /// <summary>Seconds before they set off.</summary>
    public Distribution? Premovement { get; init; }

    /// <summary>
    /// When they come in, in seconds, or as soon after that as there is room. Null if they are there from the start.
    /// </summary>
    public Distribution? Arrival { get; init; }

    /// <summary>The times at which they come in, if those are regular. <see cref="Arrival"/> then only spans them.</summary>
    public IReadOnlyList<Wave>? Waves { get; init; }

    /// <summary>The point where each of them starts, in the plan's coordinates, instead of a zone.</summary>
    public IReadOnlyList<Vector2>? At { get; init; }

    /// <summary>Each takes the room of so many people, in a crowd and at a door.</summary>
    public double? Size { get; init; }

    /// <summary>The exits that not all of them know, in the plan's order.</summary>
    public IReadOnlyList<KnownExit> Knows { get; init; } = [];

    /// <summary>The people of some waves, none of which is empty.</summary>
    public static Population InWaves(string name, IReadOnlyList<Wave> waves)
    {
        var people = (int)Math.Min(waves.Sum(wave => (long)wave.People), int.MaxValue);
        var (first, last) = people == 0 ? (0, 0) : (waves.Min(wave => wave.Start), waves.Max(wave => wave.Last));
        return last > first
            ? new(name, people) { Arrival = Distribution.Uniform(first, last), Waves = waves }
            : new(name, people) { Arrival = Distribution.Constant(first) };
    }
}

/// <summary>The share of a population that knows an exit.</summary>
internal sealed record KnownExit(string Exit, double Share);
