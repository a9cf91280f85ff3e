using System.Diagnostics;

namespace EvacCluster.Actors.Working;

/// <summary>Measures the share of their time in which a node's slots have a lease.</summary>
internal sealed class BusyMeter(int slots)
{
    private readonly int[] leases = new int[slots];
    private long lastChange = Stopwatch.GetTimestamp();
    private long busyTicks;
    private long allTicks;
    private int busySlots;

    public void Add(int slot, int change)
    {
        Advance();
        busySlots -= Math.Sign(leases[slot]);
        leases[slot] += change;
        busySlots += Math.Sign(leases[slot]);
    }

    /// <summary>The share since the last call.</summary>
    public double TakeShare()
    {
        Advance();
        var share = (double)busyTicks / Math.Max(1, allTicks);
        (busyTicks, allTicks) = (0, 0);
        return share;
    }

    private void Advance()
    {
        var now = Stopwatch.GetTimestamp();
        busyTicks += (now - lastChange) * busySlots;
        allTicks += (now - lastChange) * slots;
        lastChange = now;
    }
}
