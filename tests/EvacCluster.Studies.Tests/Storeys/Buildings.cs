using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Tests.Smoke;
using Google.Protobuf;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>Reads and runs studies of several storeys, beside a few plans.</summary>
internal static class Buildings
{
    /// <summary>Seven lines. A corridor of 30 by 2 m on three levels, with a stair and its street door at each end.</summary>
    public const string TwoStairs = """
        map:
          storeys:
            ground: {file: corridor.wkt, elevation: 0}
            upper: {file: corridor.wkt, elevation: 3.6, repeat: 2, every: 3.6}
          stairs:
            west: {door: "LINESTRING (0 0.5, 0 1.5)", width: 1.2, exit: {width: 1.2}}
            east: {door: "LINESTRING (30 0.5, 30 1.5)", width: 1.2, exit: {width: 1.2}}

        """;

    private static readonly Dictionary<string, string> Plans = new()
    {
        ["corridor.wkt"] = "POLYGON ((0 0, 30 0, 30 2, 0 2, 0 0))",
        ["millimetres.wkt"] = "POLYGON ((0 0, 30000 0, 30000 2000, 0 2000, 0 0))",
        ["room.wkt"] = "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))",
        ["beyond.wkt"] = "POLYGON ((20 0, 28 0, 28 8, 20 8, 20 0))",
        ["lobby.map"] = "############\n" + Rows("S..........A") + "############",
        ["floor.map"] = "############\n" + Rows("S..........#") + "############",
        ["burning.map"] = "#####\nS..*#\nS...#\n#####",
    };

    /// <summary>The SFPE handbook's constant for some steps, over that for the level.</summary>
    public static double ShareOfLevel(double riser, double tread) => 0.863 * Math.Sqrt(tread / riser) / 1.40;

    public static string Text(FormattableString yaml) => yaml.ToString(CultureInfo.InvariantCulture);

    public static Study Read(string yaml, params string[] overrides) => ReadBeside(yaml, Plans, overrides);

    public static Study ReadBeside(string yaml, Dictionary<string, string> plans, params string[] overrides) =>
        StudyReader.Read(new StudyBundle
        {
            Entry = "study.yaml",
            Files =
            {
                plans.Append(new("study.yaml", yaml))
                    .Select(file => new BundledFile { Name = file.Key, Content = ByteString.CopyFromUtf8(file.Value) }),
            },
            Overrides = { overrides },
        });

    public static Scenario ScenarioOf(string yaml, params string[] overrides) => Read(yaml, overrides).PointAt(0).Scenario;

    public static ReplicationOutcome Outcome(Scenario scenario) => scenario.Model.Create(scenario).Run(1);

    /// <summary>The model's columns of one run, the count of each exit under its name, and <c>seconds</c>.</summary>
    public static Dictionary<string, double> Run(string yaml, params string[] overrides) =>
        SmokyStudy.Run(ScenarioOf(yaml, overrides));

    public static string Warnings(string yaml, params string[] overrides) => string.Join('\n', Read(yaml, overrides).Warnings);

    public static Problem Refusal(string yaml, params string[] overrides) =>
        Assert.Throws<InputException>(() => Read(yaml, overrides)).Problems.First(problem => problem.Severity == Severity.Error);

    /// <summary>Who left by which exit at which step of one run, in that order.</summary>
    public static List<(int Person, string Exit, int Step)> Departures(Scenario scenario)
    {
        var (simulation, departures, step) = (scenario.Model.CreateObservable(scenario), new List<(int, string, int)>(), 0);
        simulation.Departed += gone => departures.Add((gone.Id, scenario.Plan.Exits[gone.Exit].Name, step));
        for (simulation.Start(1); simulation.IsRunning; step++)
        {
            simulation.Step();
        }

        return departures;
    }

    private static string Rows(string row) => string.Concat(Enumerable.Repeat(row + "\n", 3));
}
