using EvacCluster.Protocol;

namespace EvacCluster.Actors.Coordinating;

/// <summary>
/// Asks that a node, or every node of a machine, get no more work, or get it again. The answer is how many there are.
/// </summary>
internal sealed record Drain(string NodeOrMachine, bool IsDraining);

/// <summary>
/// Which nodes are to be drained. A node remembers that it is, which carries the order to a restarted coordinator.
/// </summary>
internal sealed class DrainOrders
{
    private readonly List<Drain> orders = [];

    public static bool Concerns(Drain order, string name, string machine) =>
        order.NodeOrMachine == name || order.NodeOrMachine.Equals(machine, StringComparison.OrdinalIgnoreCase);

    public void Add(Drain order)
    {
        orders.RemoveAll(earlier => earlier.NodeOrMachine == order.NodeOrMachine);
        orders.Add(order);
    }

    public bool IsDraining(Hello hello) =>
        orders.FindLast(order => Concerns(order, hello.Name, hello.Machine))?.IsDraining ?? hello.Draining;
}
