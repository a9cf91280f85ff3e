namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>What a gate does to a route. Of two states for one gate, the later one here holds.</summary>
internal enum GateState : byte
{
    Open,

    /// <summary>A gate of a stair that people may come out by, but not go in.</summary>
    NoEntry,

    /// <summary>An exit that is not taken, and whose floor is walked on as any other.</summary>
    Gone,

    /// <summary>It is a wall.</summary>
    Shut,
}

internal readonly record struct BarredGate(int Gate, GateState State);

/// <summary>Where a route leads, and what it may pass on the way.</summary>
/// <param name="Mouths">The gates of the exits that it ends at, in ascending order.</param>
/// <param name="WalksOverExits">Whether it may lead over other exits, as that of people who are bound to one does.</param>
internal sealed record Destination(int[] Mouths, bool WalksOverExits = false)
{
    public BarredGate[] Barriers { get; private init; } = [];

    public Destination With(IEnumerable<BarredGate> more) => this with { Barriers = [.. Barriers, .. more] };

    /// <summary>The state of each gate; null if all are open.</summary>
    public GateState[]? StatesOf(int gateCount)
    {
        var states = Barriers.Length == 0 ? null : new GateState[gateCount];
        foreach (var (gate, state) in Barriers)
        {
            states![gate] = states[gate] > state ? states[gate] : state;
        }

        return states;
    }
}
