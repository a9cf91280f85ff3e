namespace EvacCluster.Model.Scenarios;

/// <summary>Somebody inside the plan.</summary>
/// <param name="Id">From 0 to the head count less 1, and the same for the whole run.</param>
/// <param name="Cell">A grid cell.</param>
/// <param name="Exit">The plan's exit they are bound for, or -1 where the model binds nobody.</param>
/// <param name="Group">Their group or population, or -1.</param>
internal readonly record struct PersonState(int Id, int Cell, int Exit = -1, int Group = -1);

/// <summary>Somebody who left or died, and on which grid cell.</summary>
internal readonly record struct Departure(int Id, int Cell, bool Died);

/// <summary>A simulation that can be watched between its steps, for replays, maps and the sandbox.</summary>
internal abstract class ObservableSimulation(Scenario scenario) : Simulation(scenario)
{
    public event Action<Departure>? Departed;

    public virtual bool HasTrail => false;

    /// <summary>Adds everybody who is inside, in any order.</summary>
    public abstract void CapturePeople(List<PersonState> people);

    /// <summary>The distance in cells from a grid cell to the nearest exit, as the model sees it.</summary>
    public abstract double StaticFieldAt(int cell);

    public virtual double TrailAt(int cell) => 0;

    public virtual bool IsBurning(int cell) => false;

    protected void Leave(int person, int exitCell)
    {
        Tally.Leave(Grid.ExitAt[exitCell]);
        Departed?.Invoke(new Departure(person, exitCell, Died: false));
    }

    protected void Die(int person, int cell)
    {
        Tally.Deaths++;
        Departed?.Invoke(new Departure(person, cell, Died: true));
    }
}
