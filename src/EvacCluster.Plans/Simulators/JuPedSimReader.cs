using EvacCluster.Input;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using Location = EvacCluster.Input.Location;

namespace EvacCluster.Plans.Simulators;

/// <summary>
/// Reads what the JuPedSim web app exports: a walkable area in WKT and a JSON of exits, people, zones and journeys.
/// </summary>
internal static class JuPedSimReader
{
    private const string InlineGeometry = "walkable_area_wkt";

    /// <summary>A study has <c>exits</c> too, but gives them no coordinates.</summary>
    public static bool Recognises(JsonPart file) =>
        !file["distributions"].Or(file[InlineGeometry]).IsMissing
        || (file["exits"].Value.ValueKind == System.Text.Json.JsonValueKind.Object
            && file["exits"].Entries.Any(exit => !exit.Part["coordinates"].IsMissing));

    public static ImportedPlan Read(Archive archive, PlanSource source)
    {
        InputFile Find(string name)
        {
            var paths = archive.Paths.Where(path => path.EndsWith(Path.GetExtension(name), StringComparison.OrdinalIgnoreCase))
                .ToList();
            var named = paths.FindAll(path => string.Equals(Path.GetFileName(path), name, StringComparison.OrdinalIgnoreCase));
            return (named.Count > 0 ? named : paths) is [var only]
                ? archive.Read(only)
                : throw source.Error(
                    $"The archive holds {(paths.Count == 0 ? "no" : "more than one")} {name}.",
                    "Give a JuPedSim export: a zip of one config.json and one geometry.wkt.");
        }

        var config = Find("config.json");
        return Read(
            JsonPart.Parse(TextDecoder.Decode(config, source.Warnings), new Location(config.Name)),
            () => Find("geometry.wkt"),
            source);
    }

    public static ImportedPlan Read(JsonPart config, Func<InputFile> readGeometry, PlanSource source)
    {
        source.Allow("a JuPedSim export", "exits", "zones");
        if (config["exits"].IsMissing && config["distributions"].IsMissing)
        {
            throw source.Error(
                "The JSON is neither a JuPedSim export, which has 'exits', nor a Vadere scenario.",
                "Check that it is the right file.");
        }

        var (omissions, names) = (new Omissions(), new UniqueNames());
        var drawing = new Drawing(Walkable(config, readGeometry, source));
        var exitNames = new Dictionary<string, string>();
        foreach (var (id, exit) in config["exits"].Entries)
        {
            drawing.Exits.Add(new DrawnExit(exitNames[id] = names.From(id), Area(exit, source), Throughput(exit)));
            omissions.LeaveOutOthers(
                exit,
                id,
                "id",
                "name",
                "type",
                "coordinates",
                "enable_throughput_throttling",
                "max_throughput");
        }

        var people = new JuPedSimPeople(config, exitNames, omissions);
        foreach (var (id, distribution) in config["distributions"].Entries)
        {
            var (name, area) = (names.From(id), Area(distribution, source));
            drawing.Zones.Add(
                new DrawnZone(name, area) { Populations = people.Of(id, name, distribution, Polygon(distribution).Area) });
        }

        foreach (var (id, zone) in config["zones"]
                .Entries.Concat(config["checkpoints"].Entries.Where(stage => (stage.Part["speed_factor"].Number() ?? 1) != 1)))
        {
            drawing.Zones.Add(new DrawnZone(names.From(id), Area(zone, source), zone["speed_factor"].Number(0, 100) ?? 1));
        }

        NoteOmissions(config, omissions);
        omissions.Report(source);
        WktReader.AddStudyShapes(drawing, 1, source);
        return DrawingCutter.Cut(drawing, source);
    }

    private static DrawnShape Walkable(JsonPart config, Func<InputFile> readGeometry, PlanSource source)
    {
        var file = config[InlineGeometry].IsMissing ? readGeometry() : null;
        var geometry = Wkt.Parse(
            file is null ? config[InlineGeometry].Text! : TextDecoder.Decode(file, source.Warnings),
            1,
            file is null ? config.File : new Location(file.Name));
        DrawingCutter.RefuseOversize(geometry.EnvelopeInternal, "Check that its coordinates are metres.", source);

        // The app cuts obstacles out of the walkable area; files written by scripts may only list them.
        Geometry[] obstacles =
        [
            .. config["obstacles"]
                .Entries.Where(obstacle => !obstacle.Part["coordinates"].IsEmpty)
                .Select(obstacle => Polygon(obstacle.Part)),
        ];
        return obstacles.Length == 0 ? WktReader.Walkable(geometry, source) : Areas.Walkable([geometry], obstacles, source);
    }

    private static Geometry Polygon(JsonPart owner) =>
        Areas.Polygon([
            .. owner["coordinates"]
                .Items.Select(corner =>
                    corner.Items.Take(2).ToList() is [var x, var y]
                        ? new Coordinate(x.Required(), y.Required())
                        : throw corner.Error("must be a pair of numbers")),
        ]);

    private static DrawnShape Area(JsonPart owner, PlanSource source) =>
        Areas.Walkable([Polygon(owner)], [], source) is { Lines.Count: > 0 } area
            ? area
            : throw owner["coordinates"].Error("must be the corners of an area");

    private static double? Throughput(JsonPart stage) =>
        stage["enable_throughput_throttling"].Flag == true && stage["max_throughput"].Number(0) is > 0 and var most ? most : null;

    private static void NoteOmissions(JsonPart config, Omissions omissions)
    {
        var settings = config["config"]["simulation_settings"];
        var model = settings["simulationParams"]["model_type"].Or(config["model_type"]).Text;
        omissions.LeaveOut(
            $"its movement model{(model is null ? "" : $" {Excerpt.Of(model)}")}, body sizes, seed and time limit");
        foreach (var (id, stage) in config["checkpoints"].Entries.Concat(config["waypoints"].Entries))
        {
            omissions.LeaveOut("checkpoints, so people walk straight to their exit", id);
            if (stage["waiting_time"].Number() > 0 || Throughput(stage) is not null)
            {
                omissions.LeaveOut("waiting times and flow limits at checkpoints", id);
            }
        }

        omissions.LeaveOutOthers(
            config,
            "",
            "project_version",
            "config",
            "exits",
            "distributions",
            "checkpoints",
            "waypoints",
            "zones",
            "journeys",
            "journeys_v2",
            "transitions",
            "obstacles",
            "model_type",
            "seed",
            InlineGeometry);
    }
}
