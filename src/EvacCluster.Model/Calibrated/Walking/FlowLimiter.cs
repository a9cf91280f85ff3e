using EvacCluster.Model.Calibrated.People;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Lets people through each gate no faster than its capacity, in both directions together.</summary>
/// <param name="capacities">Persons per second.</param>
/// <param name="grace">Seconds. A turn that is taken up to this late costs the queue nothing.</param>
internal sealed class FlowLimiter(double[] capacities, double grace)
{
    private readonly double[] headways = Array.ConvertAll(capacities, capacity => 1 / capacity);
    private readonly double[] turns = new double[capacities.Length];

    /// <summary>The first turn comes after one headway, so that n people never need less than n headways.</summary>
    public void Clear() => headways.CopyTo(turns, 0);

    /// <summary>When somebody may pass all of these gates.</summary>
    public double OpenAt(in Walker walker, int[]? gates)
    {
        var turn = 0.0;
        foreach (var gate in gates ?? [])
        {
            turn = turns[gate] > turn && !walker.HasPassed(gate) ? turns[gate] : turn;
        }

        return turn;
    }

    public void Pass(ref Walker walker, int[]? gates, double now)
    {
        foreach (var gate in gates ?? [])
        {
            if (!walker.HasPassed(gate))
            {
                turns[gate] = (now - turns[gate] > grace ? now : turns[gate]) + headways[gate];
                walker.Remember(gate);
            }
        }
    }
}
