using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>How many people each gate can pass by some time, given its capacity and the events that close it.</summary>
internal sealed class GateBudgets
{
    private readonly double[] capacities;
    private readonly ILookup<int, (double From, double To)> closed;

    public GateBudgets(Scenario scenario, Terrain terrain)
    {
        var closings = Closings.Of(scenario);
        capacities = terrain.Openings.Capacities;

        // Those who are on a stair when it closes still pass the gates on their way off it.
        double Emptying(BarredGate barred) => barred.State != GateState.NoEntry ? 0
            : scenario.Plan.Building!.Stairs[terrain.Sites.Gates.All[barred.Gate].Stair] is var stair
            ? terrain.Law.JamDensity * stair.Width * (stair.Runs.Select(run => run.To - run.From).DefaultIfEmpty().Max()
                + (2 * stair.Width)) / capacities[barred.Gate]
            : 0;

        closed = closings.Index().SelectMany(closing => closing.Item.Barriers.Items, (closing, barred) => (
            barred.Gate,
            From: closing.Item.At == 0 || (closing.Index > 0 && closings[closing.Index - 1].Barriers.Items.Contains(barred))
                ? closing.Item.At
                : closing.Item.At + Emptying(barred),
            To: closing.Index + 1 < closings.Count ? closings[closing.Index + 1].At : double.PositiveInfinity))
            .ToLookup(span => span.Gate, span => (span.From, span.To));
    }

    public bool IsEverClosed(int gate) => closed.Contains(gate);

    public double PeopleBy(int gate, double seconds) =>
        capacities[gate] * (seconds - closed[gate].Sum(span => Math.Max(0, Math.Min(span.To, seconds) - span.From)));

    /// <summary>The time in which some gates together pass so many people; 0 if they never do.</summary>
    public double SecondsFor(double people, int[] gates)
    {
        var (low, high) = (0.0, gates.Length == 0 ? 0 : people / gates.Sum(gate => capacities[gate]));
        if (!Array.Exists(gates, IsEverClosed))
        {
            return high;
        }

        bool Suffices(double seconds) => gates.Sum(gate => PeopleBy(gate, seconds)) >= people;
        if (!Suffices(high = SettingRanges.EventTime.Max * 10))
        {
            return 0;
        }

        for (var halving = 0; halving < 50; halving++)
        {
            (low, high) = Suffices((low + high) / 2) ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        return low;
    }
}
