using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Scenarios;

/// <summary>Somebody inside the plan.</summary>
/// <param name="Id">From 0 to the head count less 1, and the same for the whole run.</param>
/// <param name="Cell">A grid cell.</param>
/// <param name="Exit">The plan's exit they are bound for, or -1 where the model binds nobody.</param>
/// <param name="Group">Their group or population, or -1.</param>
internal readonly record struct PersonState(int Id, int Cell, int Exit = -1, int Group = -1)
{
    /// <summary>
    /// Where they are in the plan's coordinates. Null in a model whose people stand in the middle of their cells.
    /// </summary>
    public Vector2? Position { get; init; }
}

/// <summary>Somebody who left or died.</summary>
/// <param name="Id">The person.</param>
/// <param name="Cell">The grid cell on which it happened.</param>
/// <param name="Died">False if they left.</param>
/// <param name="Exit">The plan's exit that they left by; -1 if they died, or took one that was opened during the run.</param>
internal readonly record struct Departure(int Id, int Cell, bool Died, int Exit = -1)
{
    /// <summary>Where they died, or a point just past the exit's line. Null as in <see cref="PersonState.Position"/>.</summary>
    public Vector2? Position { get; init; }
}

/// <summary>A simulation that can be watched between its steps, for replays, maps and the sandbox.</summary>
internal abstract class ObservableSimulation(Scenario scenario) : Simulation(scenario)
{
    public event Action<Departure>? Departed;

    public virtual bool HasTrail => false;

    /// <summary>Whether anybody listens to <see cref="Departed"/>.</summary>
    protected bool IsWatched => Departed is not null;

    /// <summary>Adds everybody who is inside, in any order. People who have yet to arrive are not.</summary>
    public abstract void CapturePeople(List<PersonState> people);

    /// <summary>The distance in cells from a grid cell to the nearest exit, as the model sees it.</summary>
    public abstract double StaticFieldAt(int cell);

    public virtual double TrailAt(int cell) => 0;

    public virtual bool IsBurning(int cell) => false;

    /// <summary>Adds what the model knows of somebody to what a <see cref="PeopleLog"/> has seen.</summary>
    public virtual PersonRecord Complete(PersonRecord seen) => seen;

    protected void Leave(int person, int exitCell) => Leave(new Departure(person, exitCell, Died: false, Grid.ExitAt[exitCell]));

    protected void Leave(in Departure departure)
    {
        Tally.Leave(departure.Exit);
        Departed?.Invoke(departure);
    }

    protected void Die(int person, int cell, Vector2? position = null)
    {
        Tally.Deaths++;
        Departed?.Invoke(new Departure(person, cell, Died: true) { Position = position });
    }
}
