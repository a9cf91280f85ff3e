using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Sites.Gates;

/// <summary>The gates that stairs bring. Each has the inside, which a closed stair lets nobody into, on its left.</summary>
internal static class StairGates
{
    // In metres: a gate stands so far inside its flights, clear of any joint at their end.
    private const double Inset = 0.05;

    /// <summary>A section at each end of the flights between two doors, which passes what the steepest of them does.</summary>
    public static IEnumerable<Gate> OnFlights(Building? building, Lattice lattice) =>
        from stair in (building?.Stairs ?? []).Index()
        let flights = stair.Item.Flights.ToList()
        let pieces = building!.Panels.Where(panel => panel.Stair == stair.Index).ToList()
        from run in stair.Item.Runs
        let slope = flights.Where(flight => flight.To > run.From && flight.From < run.To).Max(flight => Math.Abs(flight.Slope))
        from line in new[] { Across(run.From + Inset, stair.Item).Reversed, Across(run.To - Inset, stair.Item) }
        let piece = pieces.FindLast(piece => piece.Start <= line.From.X)!
        select new Gate(GateKind.Section, line.Mapped(piece.FromStrip).Mapped(lattice.FromPlan), stair.Item.Width)
        {
            Stair = stair.Index,
            Slope = slope,
        };

    /// <summary>In the order in which <see cref="Joints"/> numbers them.</summary>
    public static IEnumerable<Gate> AtDoors(Building? building, Lattice lattice) =>
        from stair in (building?.Stairs ?? []).Index()
        from door in stair.Item.Doors
        select new Gate(
            GateKind.StairDoor, door.OnStorey[0].Reversed.Mapped(lattice.FromPlan), Math.Round(door.OnStair.Length, 6))
        {
            Stair = stair.Index,
            Storey = door.Storey,
        };

    private static Segment Across(double along, Stair stair) => new(new(along, 0), new(along, stair.Width));
}
