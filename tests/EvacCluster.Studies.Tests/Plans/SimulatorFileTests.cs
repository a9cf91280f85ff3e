using EvacCluster.Model.Scenarios;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

public sealed class SimulatorFileTests
{
    internal const string Hall = "POLYGON ((0 0, 12 0, 12 6, 0 6, 0 0), (7 2, 8 2, 8 4, 7 4, 7 2))";

    internal const string Config = """
        {"exits": {"west": {"coordinates": [[0, 2], [0.3, 2], [0.3, 3], [0, 3]], "enable_throughput_throttling": true,
            "max_throughput": 0.9},
                   "east": {"coordinates": [[11, 0], [12, 0], [12, 6], [11, 6], [11, 0]], "max_throughput": 2, "sign": {"x": 1}}},
         "distributions": {
           "crowd": {"coordinates": [[2, 1], [6, 1], [6, 5], [2, 5], [2, 1]],
             "parameters": {"number": 31, "v0": 1.1, "v0_std": 0.2, "v0_distribution": "gaussian", "percentage": null,
               "use_premovement": true, "premovement_distribution": "gamma", "premovement_param_a": 4, "premovement_param_b": 2},
             "journey_weights": [{"journey_id": "j1", "weight": 75}, {"journey_id": "j2", "weight": 25}]},
           "late": {"coordinates": [[9, 1], [9.8, 1], [9.8, 1.8], [9, 1.8]],
             "parameters": {"number": "9", "use_flow_spawning": true, "flow_start_time": 5, "flow_end_time": 15}}},
         "checkpoints": {"desk": {"coordinates": [[1, 1], [2, 1], [2, 2]], "waiting_time": 5}},
         "zones": {"ramp": {"coordinates": [[8, 0], [10, 0], [10, 6], [8, 6]], "speed_factor": 0.5}},
         "journeys": [{"id": "old", "stages": ["late", "desk", "west"]}], "transitions": null,
         "journeys_v2": [{"id": "j1", "sequence": ["desk", "east"]}, {"id": "j2", "sequence": ["west"]}], "smoke": {"on": 1}}
        """;

    internal const string Scenario = """
        {"release": "2.4", "scenario": {"mainModel": "org.vadere.Osm", "attributesSimulation": {"finishTime": 100},
            "stimulusInfos": [{"a": 1}],
         "topography": {"attributes": {"bounds": {"x": -1, "y": 0, "width": 14, "height": 9}, "boundingBoxWidth": 0.5,
             "bounded": true},
          "obstacles": [{"shape": {"type": "CIRCLE", "center": {"x": 6, "y": 4}, "radius": 1}},
                        {"shape": {"type": "POLYGON", "points": [{"x": 8, "y": 0}, {"x": 8.1, "y": 0}, {"x": 9.1,
                            "y": 5}, {"x": 9, "y": 5}]}}],
          "stairs": [{"id": 4, "shape": {"type": "RECTANGLE", "x": 9, "y": 5, "width": 2, "height": 4}, "treadCount": 7}],
          "targets": [{"id": 1, "absorber": {"enabled": true}, "shape": {"type": "RECTANGLE", "x": 11.5, "y": 0,
              "width": 3, "height": 3}},
                      {"id": 2, "absorbing": false, "shape": {"type": "RECTANGLE", "x": 4, "y": 7, "width": 1, "height": 1}}],
          "sources": [{"id": -1, "targetIds": [2, 1], "shape": {"type": "RECTANGLE", "x": 0, "y": 1, "width": 4,
              "height": 6}, SPAWNING}],
          "dynamicElements": [{"attributes": {"id": 7}, "position": {"x": 3.2, "y": 3.1}, "freeFlowSpeed": 0.9,
              "targetIds": [1]}],
          "measurementAreas": [{"id": 3}], "teleporter": null,
          "attributesPedestrian": {"speedDistributionMean": 1.2, "speedDistributionStandardDeviation": 0.1,
              "minimumSpeed": 0.6, "maximumSpeed": 2}}}}
        """;

    internal static string Vadere(string spawning = "\"spawnNumber\": 20") => Scenario.Replace("SPAWNING", spawning);

    [Fact]
    public void A_JuPedSim_export_brings_its_people_exits_and_zones()
    {
        var read = Read(
            "a.zip",
            FileMaker.Zip(
                ("p/config.json", Config),
                ("p/geometry.wkt", Hall),
                ("__MACOSX/p/._config.json", "x"),
                ("README.md", "")));
        Assert.Equal(
            [("crowd-to-east", 23, "crowd", "east"), ("crowd-to-west", 8, "crowd", "west"), ("late", 9, "late", "west")],
            read.Populations.Select(group => (group.Name, group.People, group.Zone, group.Exit)));
        Assert.Equal(
            (Distribution.Normal(1.1, 0.2, 0.1, 5), Distribution.Gamma(4, 2)),
            (read.Populations[0].Speed, read.Populations[0].Premovement));
        Assert.Equal(
            (Distribution.Constant(1.2), new Wave(5, 10.0 / 9, 9)),
            (read.Populations[2].Speed, Assert.Single(read.Populations[2].Waves!)));
        Assert.Equal([new("west", MaxFlow: 0.9)], read.Exits);
        Assert.Equal((1, 6), (Math.Round(ExitWidth(read, 1), 6), Math.Round(ExitWidth(read, 0), 6)));
        Assert.Equal([new("ramp", 0.5)], read.Zones);
        Assert.All(
            ["'sign' (east)", "'smoke'", "checkpoints (desk)"],
            omission => Assert.Contains(omission, WarningsOf(read)));
        var scenario = ScenarioOf(read);
        Assert.Equal([23, 17], scenario.Model.Create(scenario).Run(1).ExitCounts);
    }

    [Fact]
    public void A_JuPedSim_file_may_hold_its_own_geometry() =>
        Assert.Equal(32, Read("a.json", Config.Insert(1, $"\"walkable_area_wkt\": \"{Hall}\",")).Plan.Width);

    [Theory]
    [InlineData("""{"number": 4, "use_flow_spawning": true, "flow_start_time": 2, "flow_end_time": 10}""", "2 4 6 8")]
    [InlineData("""{"number": 2, "initial_number": 7}""", "0 0")]
    [InlineData(
        """
        {"number": 99, "initial_number": 2, "flow_schedule": [
          {"flow_start_time": 5, "flow_end_time": 7, "number": 2}, {"start_time_s": 20, "end_time_s": 29, "sim_count": 3}]}
        """,
        "0 0 5 6 20 23 26")]
    public void JuPedSim_people_come_at_JuPedSims_times(string parameters, string times) =>
        Assert.Equal(times, TimesOf(JuPedSimCrowd(parameters)));

    [Theory]
    [InlineData("", 0)]
    [InlineData(", \"v0_distribution\": \"constant\"", 0)]
    [InlineData(", \"v0_distribution\": \"gaussian\"", 0.2)]
    public void JuPedSim_speeds_spread_only_if_they_are_gaussian(string distribution, double deviation) =>
        Assert.Equal(deviation, JuPedSimCrowd($$"""{"number": 1, "v0_std": 0.2{{distribution}}}""").Speed!.Deviation);

    [Theory]
    [InlineData(2, 0, 20, "[2, 1]", "0 0 5 5 10 10 20 20")]
    [InlineData(1, 0, 30, "[1, 0, 2]", "0 10 20 25 30")]
    [InlineData(1, 0, 99, "[2, 0]", "0 5 10")]
    [InlineData(1, 12, 22, "[5, 2, 5]", "12 17 22")]
    public void A_Vadere_time_series_comes_interval_by_interval(int each, int start, int end, string counts, string times) =>
        Assert.Equal(times, TimesOf(Read("a.scenario", Vadere($$$"""
            "spawner": {"eventElementCount": {{{each}}}, "constraintsTimeStart": {{{start}}}, "constraintsTimeEnd": {{{end}}},
              "distribution": {"type": "a.AttributesTimeSeriesDistribution", "intervalLength": 10,
                "spawnsPerInterval": {{{counts}}} }}
            """)).Populations[1]));

    [Fact]
    public void Before_release_2_4_an_event_of_a_time_series_is_one_person() =>
        Assert.Equal("0 5 20", TimesOf(Read("a.scenario", Vadere("""
            "spawnNumber": 4, "endTime": 25, "interSpawnTimeDistribution": "timeSeries",
              "distributionParameters": {"intervalLength": 10, "spawnsPerInterval": [2, 0, 1]}
            """)).Populations[1]));

    [Fact]
    public void A_Vadere_scenario_brings_its_people_targets_and_stairs()
    {
        var read = Read("a.scenario", Vadere());
        Assert.Equal(
            [
                ("person-7", 1, Distribution.Constant(0.9), "target-1"),
                ("source--1", 20, Distribution.Normal(1.2, 0.1, 0.6, 2), "target-1"),
            ],
            read.Populations.Select(group => (group.Name, group.People, group.Speed, group.Exit)));
        Assert.Equal("x 3.3, y 3.1", read.Plan.Describe(Assert.Single(read.Plan.Zones[read.Plan.IndexOfZone("person-7")].Cells)));
        Assert.Equal([new("stairs-4", 0.5)], read.Zones);
        Assert.All(["(target-2)", "'measurementAreas'", "'stimulusInfos'", "stairs by a zone", "'Osm'"], omission =>
            Assert.Contains(omission, WarningsOf(read)));
        var scenario = ScenarioOf(read);
        Assert.Equal(21, scenario.Model.Create(scenario).Run(1).Evacuated);
    }

    [Theory]
    [InlineData(
        """
        "spawner": {"eventElementCount": 12, "constraintsElementsMax": -1, "constraintsTimeStart": 3, "constraintsTimeEnd": 3}
        """,
        12,
        3)]
    [InlineData(
        """
        "spawner": {"eventElementCount": 2, "constraintsTimeEnd": 10,
          "distribution": {"type": "a.AttributesConstantDistribution", "updateFrequency": 2}}
        """,
        12,
        10)]
    [InlineData(
        """
        "spawnNumber": 1, "endTime": 1e9, "interSpawnTimeDistribution": "a.ConstantDistribution", "distributionParameters": [5]
        """,
        21,
        100)]
    [InlineData(
        """
        "spawnNumber": 4, "endTime": 50, "maxSpawnNumberTotal": 12, "interSpawnTimeDistribution": "constant",
          "distributionParameters": {"updateFrequency": 1}
        """,
        12,
        2)]
    [InlineData(
        """
        "spawnNumber": 1, "endTime": 20, "interSpawnTimeDistribution": "poisson",
          "distributionParameters": {"numberPedsPerSecond": 0.5}
        """,
        11,
        20)]
    public void A_Vadere_source_counts_everybody_it_would_make(string spawning, int people, double last)
    {
        var population = Read("a.scenario", Vadere(spawning)).Populations[1];
        Assert.Equal((people, last), (population.People, population.Arrival!.Max));
    }

    [Theory]
    [InlineData("\"spawnNumber\": \"many\"", "'scenario.topography.sources[0].spawnNumber' must be a number, not 'many'")]
    [InlineData("\"spawnNumber\": 5e6", "makes more than the limit of 2 million people")]
    [InlineData(
        "\"spawnNumber\": 1, \"endTime\": 9, \"interSpawnTimeDistribution\": \"mixed\"",
        "from which no head count can be read")]
    [InlineData("\"spawnNumber\" 1", "a.scenario:13: error: The file is not valid JSON")]
    public void A_bad_Vadere_source_is_refused_by_its_path(string spawning, string error) =>
        Assert.Contains(error, Refusal("a.scenario", Vadere(spawning)));

    private static Population JuPedSimCrowd(string parameters) => Assert.Single(Read("a.json", $$$"""
        {"walkable_area_wkt": "{{{Hall}}}", "exits": {"east": {"coordinates": [[11, 0], [12, 0], [12, 6], [11, 6]]}},
         "distributions": {"crowd": {"coordinates": [[2, 1], [6, 1], [6, 5]], "parameters": {{{parameters}}} } } }
        """).Populations);

    private static string TimesOf(Population population) => string.Join(' ', population.Waves is { } waves
        ? Wave.Times(waves, population.People)
        : Enumerable.Repeat(population.Arrival!.Max, population.People));
}
