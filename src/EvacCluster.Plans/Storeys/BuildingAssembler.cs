using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Plans.Storeys;

/// <summary>Makes one plan of storeys and stairs, by laying them out on a sheet.</summary>
internal sealed class BuildingAssembler
{
    /// <summary>In metres. Storeys that are nearer to each other are at one height.</summary>
    public const double LeastStoreyHeight = 0.05;

    private readonly IReadOnlyList<StoreyDraft> storeys;
    private readonly PlanSource source;
    private readonly UprightPlan[] plans;
    private readonly Strip[] strips;
    private readonly Panel[] panels;

    private BuildingAssembler(IReadOnlyList<StoreyDraft> storeys, IReadOnlyList<StairDraft> stairs, PlanSource source)
    {
        (this.storeys, this.source) = (storeys, source);
        var doorNames = stairs.SelectMany(stair => stair.Ends).Where(end => end.Exit is not null)
            .ToLookup(end => end.Storey, end => end.Exit!, StringComparer.OrdinalIgnoreCase);
        var known = new Dictionary<(Model.Plans.Plan, string), UprightPlan>();
        plans = [.. storeys.Select(storey =>
            (storey.Plan.Plan, string.Join('\n', doorNames[storey.Name])) is var key && known.TryGetValue(key, out var plan)
                ? plan
                : known[key] = new(storey.Plan.Plan, [.. doorNames[storey.Name]], source.CellSize))];

        var problems = new ProblemList();
        strips = [.. stairs.Select(stair => problems.Try(() => Unroll(stair))).OfType<Strip>()];
        problems.AddRange(BuildingFaults.OfStairs(stairs, strips, storeys, plans));
        problems.ThrowIfErrors();
        panels = SheetLayout.Arrange(plans, strips, source.CellSize);
    }

    /// <param name="storeys">In any order, with different names.</param>
    /// <param name="stairs">With different names. Their ends name those storeys.</param>
    /// <param name="source">Gets the warnings.</param>
    public static ImportedPlan Assemble(IReadOnlyList<StoreyDraft> storeys, IReadOnlyList<StairDraft> stairs, PlanSource source)
    {
        storeys = [.. storeys.OrderBy(storey => storey.Elevation)];
        return BuildingFaults.OfStoreys(storeys).ToList() is [_, ..] faults
            ? throw new InputException(faults)
            : new BuildingAssembler(storeys, stairs, source).Build();
    }

    // Shapes of one name are one exit or zone. An area cannot be joined with a line.
    private Shape Joined(string name, IEnumerable<Shape> shapes) => shapes.DistinctBy(shape => shape.IsArea).Count() == 1
        ? new([.. shapes.SelectMany(shape => shape.Lines)], shapes.First().IsArea)
        : throw source.Error($"'{name}' is an area on one storey and a line on another.", "Draw them alike, or rename one.");

    private Strip Unroll(StairDraft stair)
    {
        if (stair.Riser / stair.Tread > FlightPath.Steepest)
        {
            throw new InputException(
                stair.Source,
                Invariant($"Stair '{stair.Name}' has a riser of {stair.Riser} m on a tread of {stair.Tread} m, like a ladder."),
                "The riser is the height of a step, such as 0.18, and the tread is its depth, such as 0.28.");
        }

        var warnings = new List<Problem>();
        Threshold[] ends = [.. stair.Ends.Select(end =>
        {
            var storey = storeys.Index().First(other => other.Item.Name == end.Storey).Index;
            return Threshold.Find(stair, end, storey, plans[storey], warnings);
        })];
        source.Warnings.AddRange(warnings.DistinctBy(warning => warning.Location));
        return stair is StairwellDraft well
            ? Stairwell.Unroll(well, [.. ends.Select(end => (end, plans[end.Storey].ToUser(end.Sides[0])))], storeys, source)
            : FlightPath.Unroll((FlightDraft)stair, ends, storeys, plans, source.CellSize);
    }

    private ImportedPlan Build()
    {
        var parts = Array.ConvertAll(panels, panel => panel.Stair < 0 ? ShapesOfStorey(panel) : ShapesOfPiece(panel));
        var sheet = new FloorPlan(new([.. parts.SelectMany(part => part.Floor.Lines)], IsArea: true))
        {
            Partitions = [.. parts.SelectMany(part => part.Partitions)],
            People = [.. parts.SelectMany(part => part.People)],
            Exits = [.. parts.SelectMany(part => part.Exits).GroupBy(exit => exit.Name, StringComparer.OrdinalIgnoreCase)
                .Select(exits => new ExitShape(exits.Key, Joined(exits.Key, exits.Select(exit => exit.Shape))))],
            Zones = [.. parts.SelectMany(part => part.Zones).GroupBy(zone => zone.Name, StringComparer.OrdinalIgnoreCase)
                .Select(zones => zones.First() with { Shape = Joined(zones.Key, zones.Select(zone => zone.Shape)) })],
        };
        var building = new Building(sheet)
        {
            Storeys = [.. storeys.Select((draft, storey) => plans[storey].At(panels[storey].Bounds.Min, draft))],
            Stairs = [.. strips.Select(Placed)],
            Panels = panels,
        };

        var cells = new SheetCells(building, source);
        Array.ForEach(parts, cells.Add);
        var plan = cells.Build();
        return new ImportedPlan(plan, source.Start)
        {
            Populations = [.. storeys.SelectMany((draft, storey) => PopulationsOf(draft, building.Storeys[storey]))],
            Exits = [.. storeys.SelectMany(storey => storey.Plan.Exits).Where(exit => plan.IndexOfExit(exit.Name) >= 0)
                .DistinctBy(exit => exit.Name, StringComparer.OrdinalIgnoreCase)],
            Zones =
                [.. storeys.SelectMany(storey => storey.Plan.Zones)
                    .DistinctBy(zone => zone.Name, StringComparer.OrdinalIgnoreCase)],
            MetresPerUnitOfStoreys = [.. storeys.Select(storey => storey.Plan.MetresPerUnit)],
        };
    }

    private IEnumerable<Population> PopulationsOf(StoreyDraft draft, Storey storey) =>
        draft.Plan.Populations.Select(population => population with
        {
            Name = storeys.Count(other => other.Plan.Populations.Count > 0) > 1 ? $"{storey.Name}-{population.Name}"
                : population.Name,
            Storeys = [storey.Name],
            At = population.At?.Select(storey.ToSheet).ToArray(),
        });

    private FloorPlan ShapesOfStorey(Panel panel)
    {
        var own = plans[panel.Storey].Shapes;
        Vector2 Moved(Vector2 point) => (point + panel.Bounds.Min).Rounded();
        var stairEnds = strips.SelectMany(strip => strip.Doors).Where(door => door.Threshold.Storey == panel.Storey)
            .Select(door => door.Threshold.Partition).OfType<Segment>();
        return new FloorPlan(own.Floor.Mapped(Moved))
        {
            Partitions = [.. own.Partitions.Concat(stairEnds).Select(wall => wall.Mapped(Moved))],
            Exits = [.. own.Exits.Select(exit => exit with { Shape = exit.Shape.Mapped(Moved) })],

            // The doorways that a reader numbers are separate doors on each storey.
            Zones = [.. own.Zones.Select(zone => new ZoneShape(
                zone.IsDoorway ? $"{storeys[panel.Storey].Name}-{zone.Name}" : zone.Name, zone.Shape.Mapped(Moved),
                zone.IsDoorway))],
            People = [.. own.People.Select(Moved)],
        };
    }

    private FloorPlan ShapesOfPiece(Panel piece)
    {
        var (strip, (min, max)) = (strips[piece.Stair], piece.Bounds);
        return new FloorPlan(Shape.Polygon(min, new(max.X, min.Y), max, new(min.X, max.Y)))
        {
            Exits = strip.StreetDoor is { } door && PieceAt(piece.Stair, door) == piece && OnSheet(piece.Stair, door) is var line
                ? [new(strip.Stair.Name, new([[line.From, line.To]], IsArea: false))]
                : [],
        };
    }

    private Stair Placed(Strip strip, int stair) => strip.Stair with
    {
        Doors = [.. strip.Doors.OrderBy(door => door.Threshold.Storey).Select(door => new StairDoor(
            door.Threshold.Storey,
            OnSheet(stair, door.Line),
            [.. door.Threshold.Sides.Select(side =>
                side.Mapped(point => (point + panels[door.Threshold.Storey].Bounds.Min).Rounded()))]))],
    };

    private Panel PieceAt(int stair, Segment line) => panels.Last(panel => panel.Stair == stair && panel.Start <= line.Middle.X);

    private Segment OnSheet(int stair, Segment line) =>
        PieceAt(stair, line) is var piece ? line.Mapped(point => piece.FromStrip(point).Rounded()) : default;
}
