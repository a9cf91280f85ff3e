using System.Globalization;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using Google.Protobuf;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>A building as shapes. The model gets it only as the WKT and YAML that a user would write.</summary>
internal sealed record Sketch(Shape Floor)
{
    /// <summary>Walls of no thickness.</summary>
    public LineString[] Slits { get; init; } = [];

    public (string Name, Shape Shape)[] Exits { get; init; } = [];

    public (string Name, Shape Shape)[] Zones { get; init; } = [];

    /// <summary>The rest of the study.</summary>
    public string Settings { get; init; } = "";

    /// <summary>Where people stand, instead of any in the settings.</summary>
    public Shape? People { get; init; }

    private string Study =>
        $"map:\n  file: plan.wkt\n  exits: {Table(Exits)}\n  zones: {Table(Zones)}\n{Settings}\n"
        + (People is null ? "" : $"populations: [{{name: all, at: '{People.AsText()}'}}]\n");

    private string Plan
    {
        get
        {
            // A slit is written as a hole without area, in the first polygon.
            var polygons = PolygonExtracter.GetPolygons(Floor).OrderByDescending(part => part.Area).Select(part => part.AsText())
                .ToList();
            polygons[0] = polygons[0][..^1] + string.Concat(Slits.Select(slit =>
                ", " + new LineString([slit[0], slit[1], slit[1], slit[0]]).AsText()["LINESTRING ".Length..])) + ")";
            return $"GEOMETRYCOLLECTION ({string.Join(", ", polygons)})";
        }
    }

    public static Shape Box(double left, double bottom, double right, double top) =>
        GeometryFactory.Default.ToGeometry(new Envelope(left, right, bottom, top));

    public static LineString Line(double x, double y, double toX, double toY) => new([new(x, y), new(toX, toY)]);

    public static Shape Parse(string wkt) => new WKTReader().Read(wkt);

    public static Scenario Read(string study, string planName, string plan) => StudyReader.Read(new StudyBundle
    {
        Entry = "study.yaml",
        Files =
        {
            new BundledFile { Name = "study.yaml", Content = ByteString.CopyFromUtf8(study) },
            new BundledFile { Name = planName, Content = ByteString.CopyFromUtf8(plan) },
        },
    }).PointAt(0).Scenario;

    public Scenario Read() => Read(Study, "plan.wkt", Plan);

    public Sketch With(FormattableString setting) =>
        this with { Settings = $"{Settings}\n{setting.ToString(CultureInfo.InvariantCulture)}" };

    public Sketch Moved(AffineTransformation move) => this with
    {
        Floor = move.Transform(Floor),
        Slits = Array.ConvertAll(Slits, slit => (LineString)move.Transform(slit)),
        Exits = Array.ConvertAll(Exits, exit => (exit.Name, move.Transform(exit.Shape))),
        Zones = Array.ConvertAll(Zones, zone => (zone.Name, move.Transform(zone.Shape))),
        People = People is null ? null : move.Transform(People),
    };

    /// <summary>
    /// Adds ducts beside the building that are too narrow to stand in. They have more wall than it has, so the model's lattice
    /// follows them, and meets the building at any angle and offset.
    /// </summary>
    public Sketch WithUnusedPart(Random random)
    {
        var (bounds, count) = (Floor.EnvelopeInternal, (int)(Floor.Length / 24) + 2);
        var move = AffineTransformation.RotationInstance(random.Between(0, Math.PI / 2))
            .Translate(bounds.MinX - 7 - (0.1 * count) - random.NextDouble(), bounds.Centre.Y + random.NextDouble());
        var ducts = Enumerable.Range(0, count).Select(duct => move.Transform(Box(-6, 0.1 * duct, 6, (0.1 * duct) + 0.05)));
        return this with { Floor = new GeometryCollection([.. PolygonExtracter.GetPolygons(Floor), .. ducts]) };
    }

    /// <summary>Turned, shifted and perhaps mirrored, and two times in three askew to the lattice.</summary>
    public Sketch Anywhere(Random random)
    {
        var move = AffineTransformation.ScaleInstance(1, random.Next(2) == 0 ? 1 : -1).Rotate(random.Between(0, Math.Tau))
            .Translate(random.Between(-500, 500), random.Between(-500, 500));
        return (random.Next(3) == 0 ? this : WithUnusedPart(random)).Moved(move);
    }

    /// <summary>The two files, from which a failure can be run again.</summary>
    public override string ToString() => $"--- study.yaml\n{Study}--- plan.wkt\n{Plan}\n---";

    private static string Table((string Name, Shape Shape)[] shapes) =>
        $"{{{string.Join(", ", shapes.Select(named => $"{named.Name}: '{named.Shape.AsText()}'"))}}}";
}
