using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// Lets people through each gate no faster than its capacity, in both directions together. Turns follow each other evenly, but
/// each is taken a little late at random. So headways vary as measured ones do, while the delays do not add up.
/// </summary>
internal sealed class FlowLimiter(Terrain terrain)
{
    private const Purpose HesitationDraw = Purpose.Own + 5;

    // In seconds. A turn that is missed by less than this is made up for. After a longer pause the count starts afresh.
    // A narrow gate allows for more, since people come to it as late as the gates before it have made them.
    private const double Grace = 2;

    private const double AboutAsNarrow = 0.9;

    private readonly GateClock[] clocks = new GateClock[terrain.Openings.Capacities.Length];
    private readonly double hesitation = terrain.Laws.Hesitation;
    private RandomStream random;
    private long draws;

    /// <summary>The first turn comes after one headway, so that n people never need less than n headways.</summary>
    /// <param name="seed">The run's.</param>
    /// <param name="flow">The run's flow over the specific flow. It does not change a <c>max_flow</c>.</param>
    public void Start(ulong seed, double flow)
    {
        (random, draws) = (new RandomStream(seed, 0, HesitationDraw), 0);
        for (var gate = 0; gate < clocks.Length; gate++)
        {
            var (headway, least) = (1 / (flow * terrain.Openings.FlowsOfWidths[gate]), 1 / terrain.Openings.MaxFlows[gate]);
            clocks[gate] = new GateClock { Headway = headway, LeastHeadway = least, Turn = Math.Max(headway, least) };
            clocks[gate].OpensAt = clocks[gate].Turn;
        }
    }

    /// <summary>When somebody may pass all of these gates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OpenAt(in Walker walker, int[]? gates)
    {
        var time = 0.0;
        foreach (var gate in gates.AsSpan())
        {
            time = clocks[gate].OpensAt > time && !walker.HasPassed(gate) ? clocks[gate].OpensAt : time;
        }

        return time;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(ref Walker walker, int[]? gates, double now)
    {
        if (gates is not null)
        {
            TakeTurns(ref walker, gates, now);
        }
    }

    private void TakeTurns(ref Walker walker, int[] gates, double now)
    {
        // A stream that comes from a gate that is about as narrow is uneven already. More delays would jam the way between them.
        var headwayBefore = walker.LastGate < 0 ? 0 : clocks[walker.LastGate].Headway;
        foreach (var gate in gates)
        {
            if (!walker.HasPassed(gate))
            {
                ref var clock = ref clocks[gate];
                var isFirst = !clock.IsUsed || now - clock.OpensAt > Math.Max(Grace, 2 * hesitation * clock.Headway);
                clock.Turn = (isFirst ? Math.Max(now, clock.Turn) : clock.Turn)
                    + Math.Max(clock.Headway * walker.Turns, clock.LeastHeadway);
                var delay = headwayBefore > AboutAsNarrow * clock.Headway ? 0 : hesitation * random.Uniform(draws++);
                (clock.OpensAt, clock.IsUsed) = (clock.Turn + (delay * clock.Headway), true);
                walker.Remember(gate);
            }
        }
    }

    private struct GateClock
    {
        public double OpensAt;
        public double Turn;
        public double Headway;
        public double LeastHeadway;
        public bool IsUsed;
    }
}
