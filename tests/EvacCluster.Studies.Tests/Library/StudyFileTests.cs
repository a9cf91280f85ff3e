using EvacCluster.Model;
using EvacCluster.Model.Randomness;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Library;

namespace EvacCluster.Studies.Tests.Library;

public sealed class StudyFileTests : IDisposable
{
    private const string House = """
        map:
          storeys:
            ground: {file: room.wkt, elevation: 0, exits: {street: "LINESTRING (104 50, 105 50)"}}
            upper: {file: room.wkt, elevation: 3}
          stairs:
            west: {door: "LINESTRING (100 52, 100 53)", width: 1}
            east: {door: "LINESTRING (110 52, 110 53)", width: 1, exit: {width: 1}}
        populations: [{name: staff, storey: upper, people: 40, premovement: 2}]
        seed: 7
        """;

    private readonly ScratchFolder folder = new();

    public StudyFileTests()
    {
        folder.Write("room.wkt", "POLYGON ((100 50, 110 50, 110 56, 100 56, 100 50))");
        folder.Write("house.yaml", House);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_bare_plan_takes_its_exits_widths_and_people_from_the_settings()
    {
        var study = StudyFile.Load(
            folder.PathOf("room.wkt"), "map.exits.A=LINESTRING (104 50, 106 50)", "populations=[{name: all, people: 100}]",
            "flow_sd=0", "exits.A.width=[1, 2]");

        Assert.Equal(2, study.PointCount);
        Assert.Equal("2", study.ValuesAt(1)["exits.A.width"]);
        Assert.InRange(study.EvacuationAt(0).Run(0).Seconds!.Value, 80, 84);
        Assert.InRange(study.EvacuationAt(1).Run(0).Seconds!.Value, 40, 44);
    }

    [Fact]
    public void People_are_followed_from_their_storey_down_a_stair_and_out()
    {
        var evacuation = Load().EvacuationAt(0);
        var run = evacuation.Start(3, 7);
        Assert.All(run.People(), person =>
        {
            Assert.Equal((PersonStatus.Inside, "staff", "upper", 3),
                (person.Status, person.Population, person.Position!.Storey, person.Position.Elevation));
            Assert.InRange(person.Position.X, 100, 110);
            Assert.InRange(person.Position.Y, 50, 56);
        });

        StepUntil(run, 10);
        Assert.Contains(run.People(), person => person.Position is { Stair: "east", Storey: null, Elevation: > 0 and < 3 });

        var result = run.Finish(TestContext.Current.CancellationToken);
        Assert.Equal(evacuation.Run(3, 7, TestContext.Current.CancellationToken).Metrics, result.Metrics);
        Assert.All(run.People(), person => Assert.True(person
            is { Status: PersonStatus.Evacuated, Position: null, Start.Storey: "upper", PremovementSeconds: 2, Metres: > 5.5 }));
        Assert.Equal(result.Seconds, run.People().Max(person => person.Seconds));
        Assert.Equal(result.ExitCounts["east"], run.People().Count(person => person.Exit == "east"));
        Assert.Throws<InvalidOperationException>(run.Step);
    }

    [Fact]
    public void Closing_a_way_does_what_an_event_at_that_time_does()
    {
        var planned = Load("events=[{at: 8, close: east}]").EvacuationAt(0).Start(0);
        var run = Load().EvacuationAt(0).Start(0);

        StepUntil(run, 8);
        run.Close("East");
        run.Finish(TestContext.Current.CancellationToken);
        planned.Finish(TestContext.Current.CancellationToken);

        Assert.All(run.People(), person => Assert.Equal("street", person.Exit));
        Assert.Equal(planned.People().Select(person => person.Seconds), run.People().Select(person => person.Seconds));
    }

    [Fact]
    public void People_who_are_shut_in_are_trapped_until_a_way_opens()
    {
        var run = Load().EvacuationAt(0).Start(0);
        run.Close("east");
        run.Close("west");

        Assert.Equal(EvacuationStatus.Unfinished, run.Finish(TestContext.Current.CancellationToken).Status);
        Assert.All(run.People(), person => Assert.Equal(PersonStatus.Trapped, person.Status));

        run.Open("west");
        Assert.Equal(40, run.Finish(TestContext.Current.CancellationToken).ExitCounts["street"]);
    }

    [Fact]
    public void Uncertain_settings_are_drawn_as_a_worker_draws_them()
    {
        const string Uncertain = "uncertain={populations.staff.people: {uniform: [10, 60]}}";
        var point = StudyReader.Load(folder.PathOf("house.yaml"), [Uncertain]).PointAt(0);
        var drawn = ScenarioCodec.Decode(new UncertainScenario(point.Data, 7).Draw(5).Data, point.Scenario.Plan);
        var evacuation = Load(Uncertain).EvacuationAt(0);

        var result = evacuation.Run(5, 7, TestContext.Current.CancellationToken);

        Assert.Equal(drawn.Model.Create(drawn).Run(Seeds.Of(7, 5), TestContext.Current.CancellationToken).Steps, result.Steps);
        Assert.Equal(result.People, result.Metrics["drawn_populations.staff.people"]);
        Assert.Equal(result.People, evacuation.Start(5, 7).People().Count);
        Assert.NotEqual(result.People, evacuation.Start(6, 7).People().Count);
    }

    [Fact]
    public void What_cannot_be_done_is_refused_with_a_remedy()
    {
        folder.Write("bad.yaml", House.Replace("storey: upper", "storey: uper"));
        folder.Write("cells.map", "#A#\n#@#\n###");

        Assert.Matches(
            @"bad\.yaml:8: .*Did you mean 'upper'",
            Assert.Throws<ArgumentException>(() => StudyFile.Load(folder.PathOf("bad.yaml"))).Message);
        Assert.Contains(
            "west, east", Assert.Throws<ArgumentException>(() => Load().EvacuationAt(0).Start(0).Close("north")).Message);
        Assert.Throws<NotSupportedException>(() =>
            StudyFile.Load(folder.PathOf("cells.map"), "model=floor-field").EvacuationAt(0).Start(0).Close("A"));
        Assert.Throws<ArgumentOutOfRangeException>(() => Load().EvacuationAt(1));
    }

    private static void StepUntil(EvacuationRun run, double seconds)
    {
        while (run.Seconds < seconds)
        {
            run.Step();
        }
    }

    private StudyFile Load(params string[] settings) => StudyFile.Load(folder.PathOf("house.yaml"), settings);
}
