using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>What has become of somebody so far.</summary>
public enum PersonStatus
{
    /// <summary>They have yet to come in.</summary>
    NotArrived,

    /// <summary>They are inside, and have not found that there is no way out.</summary>
    Inside,

    /// <summary>They are inside, with no way out.</summary>
    Trapped,

    /// <summary>They have left by an exit.</summary>
    Evacuated,

    /// <summary>They have reached a refuge.</summary>
    Sheltered,

    /// <summary>They have died, or are incapacitated.</summary>
    Dead,
}

/// <summary>One person at one moment of a run. Null is what has not happened, or what the model does not know.</summary>
public sealed class Person
{
    private readonly Scenario scenario;
    private readonly PersonRecord record;

    internal Person(Scenario scenario, PersonRecord record) => (this.scenario, this.record) = (scenario, record);

    /// <summary>From 0, and the same for the whole run.</summary>
    public int Id => record.Id;

    /// <summary>The name of their population.</summary>
    public string? Population => record.Population is { } index ? scenario.Populations[index].Name : null;

    /// <summary>Whether they are inside, out, or dead.</summary>
    public PersonStatus Status => record.Fate switch
    {
        PersonFate.Inside => PersonStatus.Inside,
        PersonFate.Trapped => PersonStatus.Trapped,
        PersonFate.Evacuated => PersonStatus.Evacuated,
        PersonFate.Sheltered => PersonStatus.Sheltered,
        PersonFate.Dead => PersonStatus.Dead,
        _ => PersonStatus.NotArrived,
    };

    /// <summary>Where they are, or where they died. Null once they have left.</summary>
    public Position? Position => At(record.End);

    /// <summary>Where they started.</summary>
    public Position? Start => At(record.Start);

    /// <summary>Their pre-movement time.</summary>
    public double? PremovementSeconds => record.Premovement;

    /// <summary>The time that they have lost to the crowd.</summary>
    public double? WaitingSeconds => record.Waiting;

    /// <summary>How far they have walked, and on stairs along the incline.</summary>
    public double? Metres => record.Distance;

    /// <summary>The name of the exit or refuge that they took.</summary>
    public string? Exit => record.Exit is { } index ? scenario.Plan.Exits[index].Name : null;

    /// <summary>When they left or died.</summary>
    public double? Seconds => record.Time is { } time ? Math.Round(time, 9) : null;

    private Position? At(Vector2? point) => point is { } onSheet ? new(scenario.Plan.Building, onSheet) : null;
}
