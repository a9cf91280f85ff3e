using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using Box = EvacCluster.Model.Geometry.Box;

namespace EvacCluster.Plans.Fds;

/// <summary>
/// Reads one floor of an FDS model as a plan: the meshes, without the obstructions that a walking body would meet. The open vents
/// that a body fits through are its exits.
/// </summary>
internal static class SmvPlanReader
{
    // In metres above the floor. People step over what ends below the one, and pass under what begins above the other.
    private const double Step = 0.3;
    private const double Head = 1.7;

    // In metres: a longer open side is the edge of the computed air, and no door.
    private const double WidestDoor = 10;

    public static ImportedPlan Read(SmvFile smv, PlanSource source)
    {
        source.Allow("an FDS file", "z", "exits", "zones");
        var floor = source.Options.Get(MapKeys.FloorZ) ?? (!source.IsStorey ? 0 : throw source.Error(
            "An FDS file may hold several storeys, and this one does not say which it is.",
                "Give the height of its floor as 'z'."));
        var meshes = smv.Meshes.FindAll(mesh => mesh.IsOfFire && mesh.Z[0] <= floor + Head && mesh.Z[^1] > floor + Step);
        var floors = FloorsOf(smv, meshes, floor);
        if (floors.Count == 0)
        {
            throw source.Error(
                FormattableString.Invariant($"The FDS file has no floor with air above it at z {floor}. The meshes reach from z ")
                + FormattableString.Invariant($"{smv.Meshes.Min(mesh => mesh.Z[0])} to {smv.Meshes.Max(mesh => mesh.Z[^1])}."),
                "Give the height of the floor as 'map.z'.");
        }

        bool IsInTheWay(FdsMesh mesh, IndexBox box) => mesh.Z[box.K2] > floor + Step && mesh.Z[box.K1] < floor + Head;
        var obstructions = meshes.SelectMany(mesh => mesh.Obstructions.Index().Where(box => IsInTheWay(mesh, box.Item)),
            (mesh, box) => (Place: mesh.Footprint(box.Item), Moves: mesh.Movable.Contains(box.Index))).ToList();
        if (obstructions.FindAll(obstruction => obstruction.Moves) is [_, ..] movable)
        {
            source.Warn(
                "Obstructions that appear or vanish during the fire are taken for doors, which people can pass: at "
                + $"{Excerpt.List(movable.Select(obstruction => obstruction.Place.Min.Describe()).Distinct(), "; ")}.",
                "If one is a window or a wall, give the plan in another format.");
        }

        const string SizeRemedy = "Give the plan in another format, with only the floor that people use.";
        DrawingCutter.RefuseOversize(new Envelope(floors.SelectMany(area => area.Coordinates)), SizeRemedy, source);
        var solid = obstructions.Where(obstruction => !obstruction.Moves).Select(obstruction => obstruction.Place).Distinct()
            .ToLookup(place => place.Size is { X: > 0, Y: > 0 });
        var walkable = Areas.Walkable(floors, [.. solid[true].Select(AreaOf)], source);
        var inside = new Model.Geometry.Area(walkable.ToShape().Segments);
        var slits = solid[false].Where(wall => StandsFree(wall, inside)).Select(LineOf);
        var drawing = new Drawing(walkable with { Slits = [.. slits] }) { SizeRemedy = SizeRemedy };
        if (source[MapKeys.Exits.Name] is null)
        {
            AddVents(drawing, meshes, floor, source);
        }

        WktReader.AddStudyShapes(drawing, 1, source);
        return DrawingCutter.Cut(drawing, source) with { FloorZ = floor };
    }

    // People stand on the tops of obstructions, and on the bottom of a mesh that has no other below it. The rest is a void.
    private static List<Geometry> FloorsOf(SmvFile smv, List<FdsMesh> withAir, double floor)
    {
        var all = smv.Meshes.FindAll(mesh => mesh.IsOfFire);
        var slabs = all
            .SelectMany(mesh => mesh.Obstructions.Where(box => Math.Abs(mesh.Z[box.K2] - floor) <= Step).Select(mesh.Footprint))
            .Distinct().ToList();
        Geometry Whole(FdsMesh mesh) => AreaOf(mesh.Footprint(mesh.Whole));
        var bottoms = withAir.Where(mesh => Math.Abs(mesh.Z[0] - floor) <= Step).Select(mesh => all
            .Where(other => other.Z[0] < floor - Step && other.Z[^1] >= mesh.Z[0] - 1e-6)
            .Aggregate(Whole(mesh), (bottom, other) => bottom.IsEmpty ? bottom : bottom.Difference(Whole(other))));
        var tops = withAir.Select(mesh => mesh.Footprint(mesh.Whole)).SelectMany(_ => slabs, (air, slab) => new Box(
                new(Math.Max(air.Min.X, slab.Min.X), Math.Max(air.Min.Y, slab.Min.Y)),
                new(Math.Min(air.Max.X, slab.Max.X), Math.Min(air.Max.Y, slab.Max.Y))))
            .Where(top => top.Size is { X: > 0, Y: > 0 }).Select(AreaOf);
        return [.. bottoms.Where(bottom => bottom.Area > 0), .. tops];
    }

    private static Geometry AreaOf(Box box) => Areas.Box(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y);

    private static LineSegment LineOf(Box box) => new(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y);

    // A mesh repeats the faces of its neighbours' obstructions as walls of no thickness. Those have floor on one side only.
    private static bool StandsFree(Box wall, Model.Geometry.Area floor)
    {
        var (line, parts) = (new Model.Geometry.Segment(wall.Min, wall.Max), (int)Math.Min(wall.Size.Length / 0.1, 10_000) + 1);
        var aside = line.Along.Unit.Left * 1e-3;
        return line.Length > 0 && Enumerable.Range(0, parts).Select(part => line.At((part + 0.5) / parts))
            .Any(point => floor.Contains(point + aside) && floor.Contains(point - aside));
    }

    private static void AddVents(Drawing drawing, List<FdsMesh> meshes, double floor, PlanSource source)
    {
        // A window is open too, but does not reach the floor. The border between two meshes cuts a vent into pieces.
        var merger = new LineMerger();
        var vents = meshes.SelectMany(mesh => mesh.OpenVents.Where(
                vent => vent.I1 == vent.I2 != (vent.J1 == vent.J2)
                    && mesh.Z[vent.K1] <= floor + Step && mesh.Z[vent.K2] > floor + 1),
            (mesh, vent) => mesh.Footprint(vent));
        merger.Add(vents.Distinct().Select(Geometry (vent) => LineOf(vent).ToGeometry(GeometryFactory.Default)));
        var doors = merger.GetMergedLineStrings().Select(line => line.Normalized())
            .OrderBy(line => line.EnvelopeInternal.MinX).ThenBy(line => line.EnvelopeInternal.MinY)
            .Select((line, index) => (Name: $"vent-{index + 1}", Line: line)).ToList();
        drawing.Exits.AddRange(doors.Select(door => new DrawnExit(door.Name, DrawnShape.Of(door.Line))));
        const string Remedy = "Give the exits as 'map.exits', such as {street: \"LINESTRING (0 4, 0 5.2)\"}.";
        if (doors.Count == 0)
        {
            source.Warn("The FDS file has no open vent that reaches the floor, and so no exit.", Remedy);
        }

        if (doors.FindAll(door => door.Line.Length > WidestDoor) is [_, ..] sides)
        {
            source.Warn(
                $"{Excerpt.List(sides.Select(side => side.Name))}: this is an open side of the meshes and no door, so the ground "
                + "around the building counts as floor, and people may start there.",
                Remedy + " Place people by 'map.zones'.");
        }
    }
}
