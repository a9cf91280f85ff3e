using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Studies.Checking;

/// <summary>The widths of exits and doors as a model has them, in metres: those of its gates, or else of its cells.</summary>
internal abstract class OpeningWidths
{
    public bool AreTrue => this is OfGates;

    public static OpeningWidths Of(Scenario scenario) =>
        scenario.Model.Has(ModelFeatures.Openings) ? new OfGates(scenario) : new OfCells(scenario);

    public abstract double OfExit(int exit);

    public abstract double OfDoor(int zone);

    /// <summary>How many separate openings share its name and its width, as on the repeats of a storey.</summary>
    public virtual int PiecesOfExit(int exit) => 1;

    /// <inheritdoc cref="PiecesOfExit"/>
    public virtual int PiecesOfDoor(int zone) => 1;

    /// <summary>In persons per second; null in a model that has no such limit.</summary>
    public virtual double? CapacityOfExit(int exit) => null;

    /// <inheritdoc cref="CapacityOfExit"/>
    public virtual double? CapacityOfDoor(int zone) => null;

    /// <summary>Null where its cells say it as well.</summary>
    public virtual string? PlaceOfExit(int exit) => null;

    /// <inheritdoc cref="PlaceOfExit"/>
    public virtual string? PlaceOfDoor(int zone) => null;

    private sealed class OfCells(Scenario scenario) : OpeningWidths
    {
        // Only the cells that can be stepped on from the floor let anybody out.
        public override double OfExit(int exit)
        {
            var (grid, own) = (scenario.Grid, scenario.Grid.FromPlan(scenario.Plan.Exits[exit].Cells).ToHashSet());
            return scenario.CellSize * own.Count(cell => grid.Offsets.Take(Directions.Straight).Any(step =>
                grid.Kinds[cell + step] is >= CellKind.Floor and not CellKind.Exit && !own.Contains(cell + step)));
        }

        public override double OfDoor(int zone) => scenario.CellSize * scenario.Plan.Zones[zone].Cells.Length;
    }

    private sealed class OfGates : OpeningWidths
    {
        private readonly ILookup<int, Piece> exits;
        private readonly ILookup<int, Piece> doors;

        // A closed exit has no gate, so it is shown as it would be if it were open.
        public OfGates(Scenario scenario)
        {
            var terrain = Terrain.Of(scenario);
            int[] all = [.. Enumerable.Range(0, scenario.Plan.Exits.Count)];
            var closed = all.Except(scenario.OpenExits).ToHashSet();
            var ifAllOpen = closed.Count == 0 ? [] : Pieces(scenario with { OpenExits = all }, GateKind.Exit);
            exits = Pieces(scenario, GateKind.Exit).Concat(ifAllOpen.Where(piece => closed.Contains(piece.Owner)))
                .ToLookup(piece => piece.Owner);

            var set = Pieces(scenario, GateKind.Door).ToList();
            var setZones = set.Select(piece => piece.Owner).ToHashSet();
            var named = terrain.Sites.Doorways.Where(doorway => !setZones.Contains(doorway.Owner));
            doors = set.Concat(named.Select(doorway => new Piece(
                doorway.Owner,
                doorway.Members.Select(section => terrain.Openings.Widths[section]).DefaultIfEmpty(doorway.Width).Min(),
                doorway.Members.Select(section => (double?)terrain.Openings.Capacities[section]).Min(),
                terrain.Sites.Describe(doorway.Line.Middle)))).ToLookup(piece => piece.Owner);
        }

        public override double OfExit(int exit) => exits[exit].Sum(piece => piece.Width);

        public override double OfDoor(int zone) => doors[zone].Sum(piece => piece.Width);

        public override int PiecesOfExit(int exit) => exits[exit].Count();

        public override int PiecesOfDoor(int zone) => doors[zone].Count();

        public override double? CapacityOfExit(int exit) => exits[exit].Sum(piece => piece.Capacity);

        public override double? CapacityOfDoor(int zone) =>
            doors[zone].All(piece => piece.Capacity is not null) ? doors[zone].Sum(piece => piece.Capacity) : null;

        public override string? PlaceOfExit(int exit) => exits[exit].FirstOrDefault()?.Place;

        public override string? PlaceOfDoor(int zone) => doors[zone].FirstOrDefault()?.Place;

        private static IEnumerable<Piece> Pieces(Scenario scenario, GateKind kind)
        {
            var terrain = Terrain.Of(scenario);

            // An opening that several storeys have is shown as it is on the lowest.
            return
                from gate in terrain.Sites.Gates.All.Index()
                where gate.Item.Kind == kind
                group gate by gate.Item.Owner into opening
                let storeys = opening.GroupBy(gate => terrain.Sites.PanelOf(gate.Item)).OrderBy(storey => storey.Key).ToList()
                let others = storeys.Count > 1 ? $" and {storeys.Count - 1} more" : ""
                from gate in storeys[0]
                select new Piece(
                    opening.Key,
                    terrain.Openings.Widths[gate.Index],
                    terrain.Openings.Capacities[gate.Index],
                    scenario.Plan.Building is null ? null : terrain.Sites.Describe(gate.Item.Line.Middle) + others);
        }

        private sealed record Piece(int Owner, double Width, double? Capacity, string? Place);
    }
}
