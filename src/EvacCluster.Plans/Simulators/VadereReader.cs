using EvacCluster.Input;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Simulators;

/// <summary>Reads the topography of a Vadere scenario: obstacles, targets, sources, single people and stairs.</summary>
internal sealed class VadereReader
{
    // Vadere works the speed out from the depth of the treads and the direction; a zone has one factor.
    private const double StairFactor = 0.5;

    private readonly Omissions omissions = new();
    private readonly UniqueNames names = new();
    private readonly JsonPart scenario;
    private readonly JsonPart topography;
    private readonly PlanSource source;
    private readonly List<Target> targets;
    private readonly ILookup<string, Target> targetsById;
    private readonly HashSet<string> destinations = [];

    private VadereReader(JsonPart file, PlanSource source)
    {
        (scenario, this.source) = (ScenarioOf(file), source);
        topography = scenario["topography"].IsMissing
            ? throw file["scenario"]["topography"].Error("is missing")
            : scenario["topography"];
        targets =
        [
            .. topography["targets"]
                .Entries.Select(target => new Target(
                    target.Name,
                    names.From($"target-{target.Name}"),
                    target.Part,
                    target.Part["absorbing"].Or(target.Part["absorber"]["enabled"]).Flag ?? true)),
        ];
        targetsById = targets.ToLookup(target => target.Id);
    }

    public static bool Recognises(JsonPart file) => !ScenarioOf(file)["topography"].IsMissing;

    public static ImportedPlan Read(JsonPart file, PlanSource source)
    {
        source.Allow("a Vadere scenario", "exits", "zones");
        var drawing = new VadereReader(file, source).Draw();
        WktReader.AddStudyShapes(drawing, 1, source);
        return DrawingCutter.Cut(drawing, source);
    }

    // The earliest releases call it "vadere".
    private static JsonPart ScenarioOf(JsonPart file) => file["scenario"].Or(file["vadere"]).Or(file);

    private Drawing Draw()
    {
        var drawing = new Drawing(VadereShapes.Walkable(topography, source));
        foreach (var person in topography["dynamicElements"].Items)
        {
            var id = person["attributes"]["id"].Text;
            var name = names.From(id is null or "-1" ? "person" : $"person-{id}");
            var speed = person["freeFlowSpeed"].Number(0, 100) is { } own
                ? Distribution.Constant(own)
                : Speed(person["attributes"]);
            var place = VadereShapes.Point(person["position"]);
            drawing.Zones.Add(
                new DrawnZone(name, DrawnShape.Point(place.X, place.Y))
                {
                    Populations = [new(name, 1) { Speed = speed, Exit = ExitOf(person, name) }],
                });
        }

        foreach (var (id, spawner) in topography["sources"].Entries)
        {
            var name = names.From($"source-{id}");
            var people = VadereSpawning.Read(
                spawner,
                name,
                scenario["attributesSimulation"]["finishTime"].Number(0, double.MaxValue),
                omissions);
            var speed = Speed(spawner["attributesPedestrian"].Or(spawner["spawner"]["eventElement"]));
            drawing.Zones.Add(new DrawnZone(name, VadereShapes.Area(spawner, source))
            {
                Populations = [people with { Speed = speed, Exit = ExitOf(spawner, name) }],
            });
        }

        foreach (var (id, stairs) in topography["stairs"].Entries)
        {
            drawing.Zones.Add(new DrawnZone(names.From($"stairs-{id}"), VadereShapes.Area(stairs, source), StairFactor));
            omissions.Approximate("stairs by a zone of half the speed, up or down", drawing.Zones[^1].Name);
        }

        foreach (var target in targets)
        {
            AddTarget(target, drawing);
        }

        NoteOmissions();
        omissions.Report(source);
        return drawing;
    }

    private Distribution Speed(JsonPart own)
    {
        double? Setting(string key) => own[key].Or(topography["attributesPedestrian"][key]).Number(0, 100);
        var (mean, deviation) = (Setting("speedDistributionMean") ?? 1.34, Setting("speedDistributionStandardDeviation") ?? 0.26);
        return deviation == 0
            ? Distribution.Constant(mean)
            : Distribution.Normal(
                mean,
                deviation,
                Math.Max(Setting("minimumSpeed") ?? 0.5, 0.1),
                Math.Min(Setting("maximumSpeed") ?? 2.2, 10));
    }

    // People leave at the first target on their list that absorbs them. Of targets that share an id they take the nearest.
    private string? ExitOf(JsonPart owner, string name)
    {
        var route = owner["targetIds"]
            .Items.Select(id => targetsById[id.Text ?? ""].ToList())
            .Where(stop => stop.Count > 0)
            .ToList();
        var end = route.Find(stop => stop[0].Absorbs) ?? route.LastOrDefault() ?? [];
        if (end.Count != 1)
        {
            omissions.Approximate("no single target by a free choice of exit", name);
        }

        destinations.UnionWith((end.Count > 0 ? end : targets.Where(target => target.Absorbs)).Select(target => target.Name));
        return end is [var only] ? only.Name : null;
    }

    private void AddTarget(Target target, Drawing drawing)
    {
        if (destinations.Count > 0 ? !destinations.Contains(target.Name) : !target.Absorbs)
        {
            omissions.LeaveOut("targets where nobody ends, so people walk straight to their last one", target.Name);
            return;
        }

        drawing.Exits.Add(new DrawnExit(target.Name, VadereShapes.Area(target.Json, source)));
        if (!target.Absorbs)
        {
            omissions.Approximate("a last target that does not absorb people by an exit", target.Name);
        }

        if (target.Json["waitingTime"].Number() > 0 || target.Json["waiter"]["enabled"].Flag == true)
        {
            omissions.LeaveOut("waiting at targets", target.Name);
        }
    }

    private void NoteOmissions()
    {
        var model = scenario["mainModel"].Text?.Split('.')[^1];
        omissions.LeaveOut(
            $"its movement model{(model is null ? "" : $" {Excerpt.Of(model)}")}, body sizes, seed, "
            + "time limit and output processors");
        if (scenario["attributesPsychology"]["usePsychologyLayer"].Flag == true)
        {
            omissions.LeaveOut("the psychology layer");
        }

        omissions.LeaveOutOthers(
            topography,
            "",
            "attributes",
            "obstacles",
            "targets",
            "sources",
            "stairs",
            "dynamicElements",
            "attributesPedestrian",
            "attributesCar");
        omissions.LeaveOutOthers(
            scenario,
            "",
            "topography",
            "mainModel",
            "attributesModel",
            "attributesSimulation",
            "attributesPsychology",
            "attributesStrategy");
    }

    private sealed record Target(string Id, string Name, JsonPart Json, bool Absorbs);
}
