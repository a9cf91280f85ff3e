using EvacCluster.Protocol;

namespace EvacCluster.Actors.Coordinating;

/// <summary>Asks that a node, or every node of a machine, get no more work, or get it again.</summary>
internal sealed record Drain(string NodeOrMachine, bool IsDraining);

/// <summary>How many nodes an order concerns now. Null if its name is not known.</summary>
internal sealed record DrainAnswer(int? Nodes);

/// <summary>
/// Which nodes are to be drained. A node remembers that it is, which carries the order to a restarted coordinator.
/// </summary>
internal sealed class DrainOrders
{
    private readonly List<Drain> orders = [];

    public static bool Concerns(Drain order, string name, string machine) =>
        order.NodeOrMachine == name || order.NodeOrMachine.Equals(machine, StringComparison.OrdinalIgnoreCase);

    /// <summary>An order outlasts its nodes, so it must be possible to undo it while their machine is down.</summary>
    public bool HasOrderFor(string nodeOrMachine) => orders.Exists(order => Concerns(order, nodeOrMachine, nodeOrMachine));

    public void Add(Drain order)
    {
        orders.RemoveAll(earlier => earlier.NodeOrMachine == order.NodeOrMachine);
        orders.Add(order);
    }

    public bool IsDraining(Hello hello) =>
        orders.FindLast(order => Concerns(order, hello.Name, hello.Machine))?.IsDraining ?? hello.Draining;
}
