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
        var floor = source.Options.Get(MapKeys.FloorZ) ?? 0;
        var meshes = smv.Meshes.FindAll(mesh => mesh.IsOfFire && mesh.Z[0] <= floor + Head && mesh.Z[^1] > floor + Step);
        if (meshes.Count == 0)
        {
            throw source.Error(
                FormattableString.Invariant($"No mesh has air above a floor at z {floor}. The meshes reach from z ")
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
        var floors = meshes.ConvertAll(mesh => AreaOf(mesh.Footprint(mesh.Whole)));
        DrawingCutter.RefuseOversize(new Envelope(floors.SelectMany(area => area.Coordinates)), SizeRemedy, source);
        var solid = obstructions.Where(obstruction => !obstruction.Moves).Select(obstruction => obstruction.Place).Distinct()
            .ToLookup(place => place.Size is { X: > 0, Y: > 0 });
        var walkable = Areas.Walkable(floors, [.. solid[true].Select(AreaOf)], source);
        var inside = new Model.Geometry.Area(walkable.ToShape().Segments);
        var drawing = new Drawing(walkable with { Slits = [.. solid[false].Where(wall => StandsFree(wall, inside)).Select(LineOf)] })
        {
            SizeRemedy = SizeRemedy,
        };
        if (source[MapKeys.Exits.Name] is null)
        {
            AddVents(drawing, meshes, floor, source);
        }

        WktReader.AddStudyShapes(drawing, 1, source);
        return DrawingCutter.Cut(drawing, source);
    }

    private static Geometry AreaOf(Box box) => Areas.Box(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y);

    private static LineSegment LineOf(Box box) => new(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y);

    // A mesh repeats the faces of its neighbours' obstructions as walls of no thickness. Only those with floor on both sides count.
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
                vent => vent.I1 == vent.I2 != (vent.J1 == vent.J2) && mesh.Z[vent.K1] <= floor + Step && mesh.Z[vent.K2] > floor + 1),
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
