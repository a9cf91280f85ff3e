using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>What a run notes down, for the <see cref="Columns"/> to read.</summary>
internal sealed class Records
{
    private readonly Tally tally;
    private readonly double warmup;
    private readonly double cellSize;
    private readonly double stepSeconds;
    private readonly bool isPeriodic;
    private readonly FlowCounter[] exits;
    private readonly double[] lastOut;
    private readonly ZoneRecord[] zones;
    private FlowCounter allExits;

    public Records(Scenario scenario, Tally tally)
    {
        (this.tally, cellSize, stepSeconds, isPeriodic) = (tally, scenario.CellSize, scenario.StepSeconds, scenario.IsPeriodic);
        warmup = scenario.WarmupSteps * stepSeconds;
        Walkers = new Walker[scenario.HeadCount];
        exits = new FlowCounter[scenario.Plan.Exits.Count];
        lastOut = new double[exits.Length];
        zones = [.. scenario.Zones.Where(zone => zone.Measure).Select(zone =>
            new ZoneRecord(Shapes.WalkableCells(scenario.Grid, zone.Name).Length * cellSize * cellSize, warmup))];
    }

    public Walker[] Walkers { get; }

    /// <summary>The end of the present step.</summary>
    public double Now => tally.Steps * stepSeconds;

    /// <summary>NaN until the warm-up is over.</summary>
    public double SecondsMeasured => Now > warmup ? Now - warmup : double.NaN;

    /// <summary>
    /// Stands for a time that the run did not reach. Nobody ever leaves a periodic plan, so there it has no value.
    /// </summary>
    public double Never => isPeriodic ? double.NaN : double.PositiveInfinity;

    public double Flow => FlowOf(allExits);

    public double FlowAt(int exit) => FlowOf(exits[exit]);

    public double FlowOf(FlowCounter counter) => isPeriodic ? counter.Over(SecondsMeasured) : counter.WhileInUse;

    /// <summary>Infinite unless everybody got out: an exit must not look quick because its people died.</summary>
    public double LastOutAt(int exit) => tally.Evacuated == tally.People ? lastOut[exit] : Never;

    public ZoneRecord Zone(int index) => zones[index].At(Now);

    /// <summary>Includes the wait that they are in, or died in.</summary>
    public double WaitOf(in Walker walker) =>
        walker.SecondsWaited
        + (walker.Fate == Fate.Out ? 0 : Math.Max(0, (walker.IsInside ? Now : walker.GoneAt) - walker.ReadyAt));

    /// <summary>From their first move to the end of their last, waits included. NaN if they never moved.</summary>
    public double SpeedOf(in Walker walker) => walker.Progress * cellSize / (walker.ReadyAt - walker.FirstMoveAt);

    public void Clear()
    {
        allExits = default;
        Array.Clear(exits);
        Array.Fill(lastOut, double.NaN);
        Array.ForEach(zones, zone => zone.Clear());
    }

    public void ReachExit(int exit, double now)
    {
        if (isPeriodic)
        {
            tally.Pass(exit);
        }

        if (now >= warmup)
        {
            exits[exit].Add(now);
            allExits.Add(now);
        }
    }

    public void LeaveBy(int exit) => lastOut[exit] = Now;

    /// <summary>Somebody goes from one set of measurement zones to another; from or to none if they appear or leave.</summary>
    public void Walk(int[] from, int[] to, double progress, double now)
    {
        foreach (var zone in to)
        {
            zones[zone].MetresWalked += now >= warmup ? progress * cellSize : 0;
            if (from != to && !from.Contains(zone))
            {
                zones[zone].Change(1, now);
            }
        }

        foreach (var zone in from)
        {
            if (from != to && !to.Contains(zone))
            {
                zones[zone].Change(-1, now);
                if (now >= warmup)
                {
                    zones[zone].Leaving.Add(now);
                }
            }
        }
    }

    public void Die(int[] inZones, double now)
    {
        foreach (var zone in inZones)
        {
            zones[zone].Change(-1, now);
        }
    }
}
