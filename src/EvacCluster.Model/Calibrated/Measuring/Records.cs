using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>What a run notes down, for the <see cref="ResultColumns"/> to read.</summary>
internal sealed class Records
{
    private readonly Tally tally;
    private readonly double warmup;
    private readonly double stepSeconds;
    private readonly bool isPeriodic;
    private readonly FlowCounter[] exits;
    private readonly double[] lastOut;
    private FlowCounter allExits;

    public Records(Scenario scenario, Terrain terrain, Tally tally)
    {
        (this.tally, stepSeconds, isPeriodic) = (tally, scenario.StepSeconds, scenario.IsPeriodic);
        warmup = scenario.WarmupSteps * stepSeconds;
        Walkers = new Walker[scenario.HeadCount];
        exits = new FlowCounter[scenario.Plan.Exits.Count];
        lastOut = new double[exits.Length];
        Zones = new ZoneRecords(scenario, terrain, warmup);
        Storeys = terrain.Sites.Panels is { } panels ? new StoreyRecords(panels) : null;
    }

    public Walker[] Walkers { get; }

    public ZoneRecords Zones { get; }

    /// <summary>Null without smoke.</summary>
    public SmokeRecord? Smoke { get; set; }

    /// <summary>Null for a plan without storeys.</summary>
    public StoreyRecords? Storeys { get; }

    /// <summary>The end of the present step.</summary>
    public double Now => tally.Steps * stepSeconds;

    /// <summary>It is NaN until the warm-up is over.</summary>
    public double SecondsMeasured => Now > warmup ? Now - warmup : double.NaN;

    /// <summary>
    /// Stands for a time that the run did not reach. Nobody ever leaves a periodic plan, so there it has no value.
    /// </summary>
    public double Never => isPeriodic ? double.NaN : double.PositiveInfinity;

    public double Flow => FlowOf(allExits);

    /// <summary>At the exit that most people took.</summary>
    public double HeadwaySpread =>
        exits.Length == 0 ? double.NaN : exits[tally.ExitCounts.IndexOf(tally.ExitCounts.ToArray().Max())].HeadwaySpread;

    public double FlowAt(int exit) => FlowOf(exits[exit]);

    public double FlowOf(FlowCounter counter) => isPeriodic ? counter.Over(SecondsMeasured) : counter.WhileInUse;

    /// <summary>Infinite unless everybody got out: an exit must not look quick because its people died.</summary>
    public double LastOutAt(int exit) => tally.Evacuated == tally.People ? lastOut[exit] : Never;

    /// <summary>
    /// The time that somebody has lost to others since their pre-movement time, by standing or by walking slowly.
    /// </summary>
    public double WaitOf(in Walker walker) =>
        Math.Max(0, EndOf(walker) - walker.StartAt - (walker.FreeSeconds * CoveredShare(walker)));

    /// <summary>From their first move on, waits included. It is NaN if they never moved.</summary>
    public double SpeedOf(in Walker walker) => DistanceOf(walker) / (EndOf(walker) - walker.FirstMoveAt);

    /// <summary>In metres, without the part of their last move that they have yet to cover.</summary>
    public double DistanceOf(in Walker walker) => walker.Walked * CoveredShare(walker);

    public void Clear()
    {
        allExits = default;
        Array.Clear(exits);
        Array.Fill(lastOut, double.NaN);
        Zones.Clear();
        Storeys?.Clear();
    }

    /// <summary>Somebody is placed on a site, or comes in there.</summary>
    public void Appear(int site, double now)
    {
        Zones.Appear(site, 0, now);
        Storeys?.Appear(site);
    }

    public void ReachExit(int exit, double now)
    {
        if (isPeriodic)
        {
            tally.Pass(exit);
        }

        lastOut[exit] = Now;
        if (now >= warmup)
        {
            exits[exit].Add(now);
            allExits.Add(now);
        }
    }

    // Those who left did so at their own exact time, which does not depend on the length of a step.
    private double EndOf(in Walker walker) => walker.Fate switch
    {
        Fate.Out => walker.UpdatedAt,
        Fate.Dead => walker.GoneAt,
        _ => Now,
    };

    private double CoveredShare(in Walker walker) => walker.Walked > 0 && walker.Fate != Fate.Out
        ? 1 + (Math.Min(0, walker.Progress + (walker.Speed * Math.Max(0, EndOf(walker) - walker.UpdatedAt))) / walker.Walked)
        : 1;
}
