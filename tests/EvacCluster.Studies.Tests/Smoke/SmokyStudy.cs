using EvacCluster.Input;
using EvacCluster.Model.Calibrated.Exposure;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Studies.Tests.Smoke;

/// <summary>Studies in a real folder, beside a few plans and the fires that a test writes.</summary>
internal sealed class SmokyStudy : IDisposable
{
    /// <summary>40 by 2 m, with an exit at each end. Zone 'east' begins 10 m before exit E.</summary>
    public const string Corridor = """
        map:
          file: corridor.wkt
          exits: {W: "LINESTRING (0 0, 0 2)", E: "LINESTRING (40 0, 40 2)"}
          zones: {all: "POLYGON ((0 0, 40 0, 40 2, 0 2, 0 0))", east: "POLYGON ((30 0, 40 0, 40 2, 30 2, 30 0))"}

        """;

    /// <summary>Two rooms of 4 by 4 m, with a wall of no thickness between them at x 4.1.</summary>
    public const string Rooms = """
        map: {file: rooms.wkt, exits: {W: "LINESTRING (0 1, 0 2)", E: "LINESTRING (8 1, 8 2)"}}
        people: 1

        """;

    public SmokyStudy()
    {
        Folder.Write("corridor.wkt", "POLYGON ((0 0, 40 0, 40 2, 0 2, 0 0))");
        Folder.Write("rooms.wkt", "MULTIPOLYGON (((0 0, 4.099 0, 4.099 4, 0 4, 0 0)), ((4.101 0, 8 0, 8 4, 4.101 4, 4.101 0)))");
    }

    public ScratchFolder Folder { get; } = new();

    public static string OnePersonAt(double x, double premovement = 0) => FormattableString.Invariant(
        $"populations: [{{name: one, at: 'POINT ({x} 1)', speed: 1, premovement: {premovement}}}]\n");

    public static Dictionary<string, double> Run(Scenario scenario, ulong seed = 1) =>
        Columns(scenario, scenario.Model.Create(scenario).Run(seed));

    public static Dictionary<string, double> Columns(Scenario scenario, ReplicationOutcome outcome) => new(
        scenario.Model.MetricsOf(scenario).Zip(outcome.Metrics, (metric, value) => KeyValuePair.Create(metric.Name, value))
            .Concat(scenario.Plan.Exits.Zip(outcome.ExitCounts, (exit, count) => KeyValuePair.Create(exit.Name, (double)count))))
    {
        ["seconds"] = outcome.Steps * scenario.StepSeconds,
        ["deaths"] = outcome.Deaths,
    };

    /// <summary>Each site's place, and what it has of a quantity at an age of the fire.</summary>
    public static List<(Vector2 Place, float Value)> OnSites(Scenario scenario, Func<SmokeTable, float[]> quantity, double age)
    {
        var (sites, smoke) = (Terrain.SitesOf(scenario), SiteSmoke.Of(scenario));
        return [.. sites.Layout.Sites.Select(site =>
            (sites.PlanPositionOf(site), SmokeTable.ValueOf(quantity(smoke.Table), smoke.ColumnOf[site], smoke.Table.At(age))))];
    }

    public Study Read(string yaml, params string[] overrides) => StudyReader.Load(Folder.Write("study.yaml", yaml), overrides);

    public Scenario Scenario(string yaml, params string[] overrides) => Read(yaml, overrides).PointAt(0).Scenario;

    public Dictionary<string, double> Run(string yaml, params string[] overrides) => Run(Scenario(yaml, overrides));

    public string Warnings(string yaml, params string[] overrides) => string.Join('\n', Read(yaml, overrides).Warnings);

    public string Refusal(string yaml, params string[] overrides) =>
        Assert.Throws<InputException>(() => Read(yaml, overrides)).Message;

    public void Dispose() => Folder.Dispose();
}
