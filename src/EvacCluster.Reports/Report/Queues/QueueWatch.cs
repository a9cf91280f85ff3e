using EvacCluster.Model.Calibrated;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Report.Queues;

/// <summary>A place before which people waited. Its figures are means over the runs that were watched.</summary>
/// <param name="Name">Such as "exit A" or "passage".</param>
/// <param name="Place">Where it is, as messages say it.</param>
/// <param name="Line">In the plan's coordinates.</param>
/// <param name="LostSeconds">Summed over the people.</param>
internal sealed record QueuePlace(string Name, string Place, Segment Line, double LostSeconds)
{
    /// <summary>In metres. This and the rest are NaN in a model without sections.</summary>
    public double Width { get; init; } = double.NaN;

    /// <summary>In persons per second.</summary>
    public double Capacity { get; init; } = double.NaN;

    public double People { get; init; } = double.NaN;

    /// <summary>The most that one person lost there, in any of the runs.</summary>
    public double LongestWait { get; init; } = double.NaN;
}

/// <summary>Watches runs, to find where people lost their time.</summary>
internal abstract class QueueWatch
{
    /// <summary>All that people lost in a run, at these places and elsewhere.</summary>
    public abstract double LostSeconds { get; }

    /// <summary>How it measures, in a sentence or two.</summary>
    public abstract string Method { get; }

    public static QueueWatch For(ObservableSimulation simulation) =>
        simulation is CalibratedSimulation calibrated ? new GateQueues(calibrated) : new CellQueues(simulation);

    /// <summary>Called when a run has started.</summary>
    /// <param name="steps">How many it will take.</param>
    public abstract void Begin(int steps);

    /// <summary>Called after every step.</summary>
    public abstract void Look();

    /// <summary>The costliest first.</summary>
    public abstract List<QueuePlace> Places();
}
