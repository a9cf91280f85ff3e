using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Scenarios;

internal enum PersonFate
{
    /// <summary>Still inside when the run ended.</summary>
    Inside,
    Evacuated,
    Sheltered,
    Dead,

    /// <summary>Inside, with no way out.</summary>
    Trapped,

    /// <summary>The run ended before they came in.</summary>
    NotArrived,
}

/// <summary>
/// What became of one person in a run. Times are seconds from the alarm, points are in the plan's coordinates, and null is what
/// the model does not know or what did not happen.
/// </summary>
/// <param name="Id">From 0, as in <see cref="PersonState"/>.</param>
internal sealed record PersonRecord(int Id)
{
    public PersonFate Fate { get; init; } = PersonFate.NotArrived;

    /// <summary>The index of their population in the scenario.</summary>
    public int? Population { get; init; }

    /// <summary>Where they were first seen.</summary>
    public Vector2? Start { get; init; }

    /// <summary>Where they died, or were when the run ended.</summary>
    public Vector2? End { get; init; }

    /// <summary>When they were due to come in; null for those who are there from the start.</summary>
    public double? Arrival { get; init; }

    public double? Premovement { get; init; }

    /// <summary>The time that they lost to others.</summary>
    public double? Waiting { get; init; }

    /// <summary>In metres, and along the incline on stairs.</summary>
    public double? Distance { get; init; }

    /// <summary>The index of the plan's exit or refuge that they took.</summary>
    public int? Exit { get; init; }

    /// <summary>The end of the step in which they left or died.</summary>
    public double? Time { get; init; }

    /// <summary>Their dose of gases.</summary>
    public double? Fed { get; init; }

    public double? HeatDose { get; init; }
}
