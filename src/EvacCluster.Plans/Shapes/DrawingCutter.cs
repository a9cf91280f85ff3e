using EvacCluster.Model.Buildings;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>
/// Makes a plan of a drawing: its true shapes, and square cells for the models that need them. No wall leaks between the cells.
/// </summary>
internal static class DrawingCutter
{
    /// <summary>In metres: nobody squeezes through a narrower gap, even if a cell's centre happens to lie in it.</summary>
    private const double NarrowestGap = 0.3;

    /// <param name="drawing">The building.</param>
    /// <param name="source">Where it came from.</param>
    /// <param name="corner">A point below and left of the drawing to start the cells at, instead of its own corner.</param>
    public static ImportedPlan Cut(Drawing drawing, PlanSource source, Coordinate? corner = null)
    {
        var bounds = drawing.Walkable.Bounds;
        bounds.ExpandToInclude(
            corner
                ?? bounds.Centre
                ?? throw source.Error("The plan has no walkable area.", "Check that obstacles do not cover it."));
        RefuseOversize(bounds, drawing.SizeRemedy, source);
        RefuseCrowds(drawing, source);
        var lattice = new Lattice(bounds, source.CellSize);
        var corners = drawing.Walkable.Lines.Sum(ring => ring.Length);
        var floor = new CellFloor(
            drawing.Walkable,
            lattice,
            new WorkBudget(100_000_000 + (20L * lattice.Count) + (4000L * corners), source));
        var changes = new GridChanges(source);
        var passages = Seal(drawing.Walkable, floor, changes);
        if (!floor.Open.HasAnySet())
        {
            throw source.Error(
                FormattableString.Invariant(
                    $"The walkable area, {bounds.Width:G3} by {bounds.Height:G3} m, holds no cell of {lattice.Size} m."),
                drawing.SizeRemedy);
        }

        var exits = ExitCutter.Cut(drawing, floor, changes, source);
        var finder = new Doorways(floor, exits);
        changes.Closed.AddRange(passages.Where(neck => !finder.IsPassable(neck)));
        var doors = passages.Where(finder.IsPassable).Select(finder.Across).OfType<Doorway>().OrderBy(door => door.Cells.Min())
            .ToList();
        var named = Named(doors, drawing);

        var storey = drawing.ToFloorPlan();
        var builder = Draw(drawing, floor, exits, storey with
        {
            Zones = [.. storey.Zones,
                .. named.Select(door => new ZoneShape(door.Name, door.Doorway.Strip.ToShape(), IsDoorway: true))],
        });
        var zones = new ZoneCutter(floor, [.. exits.SelectMany(exit => exit.Cells)], source);
        drawing.People.ForEach(person => builder.AddPerson(zones.CellOf(person)));
        drawing.Zones.ForEach(zone => zones.Cut(zone).ForEach(cell => builder.AddToZone(zone.Name, cell)));
        named.ForEach(door => door.Doorway.Cells.ForEach(cell => builder.AddToZone(door.Name, cell)));
        return new ImportedPlan(WithOutside(builder.Build(), floor), source.Start)
        {
            // Those who find no room in their start area come in when there is some, so it never grows.
            Populations =
            [
                .. drawing.Zones.SelectMany(zone => zone.Populations.Where(group => group.People > 0)
                    .Select(group => group with { Zone = zone.Name, Arrival = group.Arrival ?? Distribution.Constant(0) })),
            ],
            Exits = [.. drawing.Exits.Where(exit => exit.MaxFlow is not null)
                .Select(exit => new ExitSettings(exit.Name, MaxFlow: exit.MaxFlow))],
            Zones = [.. drawing.Zones.Where(zone => zone.SpeedFactor != 1)
                .Select(zone => new ZoneSettings(zone.Name, zone.SpeedFactor))],
            MetresPerUnit = drawing.MetresPerUnit,
            ProblemsOfCells = changes.Report(exits, doors),
        };
    }

    public static void RefuseOversize(Envelope bounds, string remedy, PlanSource source) =>
        source.RefuseOversize(
            Lattice.Cells(bounds.Width, source.CellSize),
            Lattice.Cells(bounds.Height, source.CellSize),
            remedy);

    // A doorway that the file has no name for gets a number.
    private static List<(string Name, Doorway Doorway)> Named(List<Doorway> doors, Drawing drawing)
    {
        var taken = drawing.Zones.Select(zone => zone.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var own = doors.ConvertAll(door =>
            drawing.DoorAt?.Invoke(door.Strip.Bounds.Centre) is { } name && taken.Add(name) ? name : null);
        var numbered = new Queue<string>(
            Enumerable.Range(1, int.MaxValue).Select(number => $"door-{number}").Where(taken.Add).Take(doors.Count));
        return [.. doors.Select((door, index) => (own[index] ?? numbered.Dequeue(), door))];
    }

    private static void RefuseCrowds(Drawing drawing, PlanSource source)
    {
        if (drawing.People.Count + drawing.Zones.SelectMany(zone => zone.Populations).Sum(group => (long)group.People)
            is > Scenario.MaxPeople
                and var people)
        {
            throw source.Error($"The plan holds {people} people; the limit is 2 million.", "Lower their number.");
        }

        if (drawing.Exits.Count > Plan.MaxExits)
        {
            throw source.Error(
                $"The plan has {drawing.Exits.Count} exits; the limit is {Plan.MaxExits}.",
                "Check the legend, or join exits.");
        }
    }

    /// <returns>The necks that people fit through.</returns>
    private static List<LineSegment> Seal(DrawnShape walkable, CellFloor floor, GridChanges changes)
    {
        var narrowest = Math.Min(NarrowestGap, 0.75 * floor.Lattice.Size);
        var necks = Necks.Find(walkable, floor).ToLookup(neck => neck.Length < narrowest - 1e-6);
        changes.Vanished.AddRange(
            walkable.Lines.Where(ring => new DrawnShape([ring], true).Segments.Sum(floor.Block) == 0)
                .Select(ring => new Envelope(ring).Centre));
        foreach (var crack in necks[true].Concat(walkable.Slits))
        {
            floor.Block(crack);
        }

        changes.Closed.AddRange(necks[true].Where(crack => crack.Length >= narrowest * 2 / 3));
        changes.GivenUp.AddRange(new Sealing(floor, narrowest).Seal());
        return [.. necks[false]];
    }

    private static PlanBuilder Draw(Drawing drawing, CellFloor floor, List<CutExit> exits, FloorPlan shapes)
    {
        var builder = new PlanBuilder(floor.Lattice.Width, floor.Lattice.Height)
        {
            Placement = floor.Lattice.Placement,
            Building = new(shapes),
        };
        var exitCells = exits.SelectMany(exit => exit.Cells).ToHashSet();
        for (var cell = 0; cell < floor.Lattice.Count; cell++)
        {
            builder.Set(cell, floor.Open[cell] ? CellKind.Floor : CellKind.Wall);
            if (drawing.SymbolAt?.Invoke(floor.Lattice.Centre(cell)) is { } symbol
                && floor.Open[cell] == (symbol != '%')
                && !exitCells.Contains(cell))
            {
                builder.TryDraw(cell, symbol);
            }
        }

        exits.ForEach(exit => exit.Cells.ForEach(cell => builder.AddToExit(exit.Name, cell)));
        return builder;
    }

    // Only the walls that border on the floor are drawn as walls.
    private static Plan WithOutside(Plan plan, CellFloor floor)
    {
        int[] around = [.. floor.Steps, plan.Width + 1, plan.Width - 1, 1 - plan.Width, -1 - plan.Width];
        for (var cell = 0; cell < plan.Cells.Length; cell++)
        {
            var isOutside = plan.Cells[cell] == CellKind.Wall;
            for (var way = 0; isOutside && way < around.Length; way++)
            {
                isOutside = (uint)(cell + around[way]) >= plan.Cells.Length || !floor.Open[cell + around[way]];
            }

            plan.Cells[cell] = isOutside ? CellKind.Outside : plan.Cells[cell];
        }

        return plan;
    }
}
