using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Smoke;
using static EvacCluster.Studies.Tests.Smoke.SmokyStudy;

namespace EvacCluster.Studies.Tests.Smoke;

/// <summary>The published doses and speeds are in the validation cases of ISO 20414.</summary>
public sealed class PeopleInSmokeTests : IDisposable
{
    private readonly SmokyStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData(20.5f)]
    [InlineData(100)]
    [InlineData(333.3f)]
    public void The_table_of_heat_gives_its_formula(float degrees) =>
        Assert.Equal(1, Doses.OfHeat(degrees) * 60 * 5e7 * Math.Pow(degrees, -3.4), 1e-4);

    // The last is the integral of a dose that grows with the power 1.036 of time.
    [Theory]
    [InlineData("temperature: 100", 475.47, "heat_dose_max")]
    [InlineData("hcn: 150", 415.98, "fed_max")]
    [InlineData("co: [[0, 0], [100, 0], [100, 10000]]", 255.82, "fed_max")]
    [InlineData("co: [[0, 0], [1000, 10000]]", 568.99, "fed_max")]
    public void Whoever_reaches_a_dose_of_1_stops_and_the_run_is_fatal(string air, double seconds, string dose)
    {
        var scenario = study.Scenario($"{Corridor}{OnePersonAt(5, 5000)}smoke: {{zones: {{all: {{{air}}}}}}}");
        var outcome = scenario.Model.Create(scenario).Run(1, TestContext.Current.CancellationToken);
        var run = Columns(scenario, outcome);

        Assert.Equal((Ending.Fatal, 1, 1.0, 1.0), (outcome.Ending, outcome.Deaths, run[dose], run["pop_one_deaths"]));
        Assert.Equal(seconds, run["seconds"], 0.3);
    }

    [Theory]
    [InlineData(0, 5, 0)]
    [InlineData(12, -7, 1)]
    public void The_margin_is_when_a_place_became_untenable_less_when_it_was_left(double start, double margin, int exposed)
    {
        // The limit of 0.3/m is reached at an age of 30 s, and the walk of 25 m takes as many seconds.
        var run = study.Run(
            $"{Corridor}{OnePersonAt(15)}open_exits: [E]\nsmoke: {{zones: {{east: {{extinction: [[0, 0], [35, 0.35]]}}}}}}",
            "smoke_speed=none", $"smoke.start={start}");

        Assert.Equal(margin, run["margin_s"], 0.01);
        Assert.Equal(exposed, run["exposed"]);
        Assert.Equal(Math.Max(0, start + run["seconds"] - 35), run["smoke_held_s"], 1e-6);
    }

    [Theory]
    [InlineData("temperature: [[0, 20], [100, 120]]", "tenability.temperature=70", 50)]
    [InlineData("extinction: [[0, 0], [100, 1]]", "tenability.visibility=5", 60)]
    [InlineData("co: 1000", "tenability.fed=0.1", 169.28)]
    [InlineData("extinction: 0.3", "tenability.visibility=10", double.PositiveInfinity)]
    [InlineData("extinction: 5", "tenability.visibility=0", double.PositiveInfinity)]
    public void Each_limit_makes_a_place_untenable(string air, string limit, double from)
    {
        var run = study.Run($"{Corridor}{OnePersonAt(5)}smoke: {{zones: {{all: {{{air}}}}}}}", limit, "smoke_speed=none");

        Assert.Equal(from - 5, run["margin_s"], 0.01);
    }

    [Theory]
    [InlineData("1", "", "W", 0)]
    [InlineData("[[2, 0], [2, 1]]", "", "W", 0)]
    [InlineData("0.2", "", "E", 0)]
    [InlineData("1", "smoke.avoid=false", "E", 1)]
    [InlineData("1", "open_exits=E", "E", 1)]
    [InlineData("[[1, 1], [1, 0]]", "populations.one.premovement=10", "E", 0)]
    public void People_turn_from_an_untenable_way_if_they_have_another(
        string extinction, string setting, string exit, int exposed)
    {
        var run = study.Run(
            $"{Corridor}{OnePersonAt(25)}smoke: {{zones: {{east: {{extinction: {extinction}}}}}}}",
            setting == "" ? [] : [setting]);

        Assert.Equal((1, exposed), (run[exit], run["exposed"]));
    }

    [Fact]
    public void A_crowd_walks_round_smoke_to_the_same_exit()
    {
        study.Folder.Write("hall.wkt", "POLYGON ((0 0, 24 0, 24 12, 0 12, 0 0))");
        var run = study.Run("""
            map:
              file: hall.wkt
              exits: {A: "LINESTRING (24 2, 24 8)"}
              zones: {start: "POLYGON ((0 0, 6 0, 6 12, 0 12, 0 0))", cloud: "POLYGON ((10 0, 14 0, 14 8, 10 8, 10 0))"}
            populations: [{name: all, people: 120, zone: start}]
            smoke: {zones: {cloud: {temperature: 90}}}
            """);

        Assert.Equal((120, 0), (run["A"], run["exposed"]));
    }

    [Fact]
    public void Untenable_smoke_on_the_only_way_costs_what_its_speed_says()
    {
        var run = study.Run($"{Corridor}{OnePersonAt(15)}open_exits: [E]\nsmoke: {{zones: {{east: {{extinction: 3}}}}}}");

        Assert.Equal(15 + (10 / 0.758), run["seconds"], 0.3);
    }

    [Fact]
    public void Smoke_that_slows_nobody_leaves_the_flow_of_a_door_as_it_is()
    {
        const string Crowd = Corridor + "people: 150\nopen_exits: [E]\nparameters: {smoke_speed: none}\n";
        double Mean(string smoke) => study.Scenario(Crowd + smoke) is var scenario
            ? Enumerable.Range(0, 5).Average(seed => Run(scenario, (ulong)seed)["seconds"])
            : 0;

        Assert.Equal(Mean(""), Mean("smoke: {zones: {all: {extinction: 1}}}"));
        Assert.Equal(1, Mean("smoke: {zones: {east: {extinction: 1}}}") / Mean(""), 0.03);
    }

    [Fact]
    public void Those_who_fall_block_nobody_and_a_run_depends_on_its_seed_alone()
    {
        var scenario = study.Scenario(
            Corridor + "people: 150\nopen_exits: [E]", "smoke.zones.east.temperature=[[10, 20], [15, 400], [20, 400], [25, 20]]");
        var (used, token) = (scenario.Model.Create(scenario), TestContext.Current.CancellationToken);
        used.Run(2, token);

        used.Start(1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        while (used.IsRunning)
        {
            used.Step();
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(Run(scenario), Columns(scenario, used.Outcome()));
        Assert.InRange(used.Tally.Deaths, 1, 100);
        Assert.Equal(150, used.Tally.Deaths + used.Tally.Evacuated);
    }

    [Theory]
    [InlineData("smoke: {zones: {esat: {co: 1}}}", "Did you mean 'east'")]
    [InlineData("smoke: {zones: {east: {o2: 209}}}", "out of range")]
    [InlineData("smoke: {zones: {east: {co: [0, 100]}}}", "no pair of a time and a value")]
    [InlineData("smoke: {zones: {east: {co: [[60, 1], [30, 2]]}}}", "go back")]
    [InlineData("smoke: {zones: {east: {co: 1}}, fds: fire.smv}", "both 'fds' and 'zones'")]
    [InlineData("smoke: {start: 10}", "needs 'fds' or 'zones'")]
    [InlineData("smoke: fire.smv", "smoke: {fds: fire.smv}")]
    [InlineData("smoke: {zones: {east: {co: 1}}}\nmodel: floor-field", "cannot honour 'smoke'")]
    [InlineData("smoke: {fds: none}\nuncertain: {smoke.height: {uniform: [1, 2]}}", "cannot be uncertain")]
    public void Bad_settings_are_refused(string settings, string message) =>
        Assert.Contains(message, study.Refusal($"{Corridor}people: 1\n{settings}"));

    [Theory]
    [InlineData("[[0, 0], [60, 1]]", 1)]
    [InlineData("[[0,0],[60,1]]", 1)]
    [InlineData("[0.5, 1, 2]", 3)]
    public void A_list_given_to_set_is_one_series_or_a_sweep(string value, int points) =>
        Assert.Equal(points, study.Read(Corridor + "people: 1", $"smoke.zones.east.extinction={value}").PointCount);
}
