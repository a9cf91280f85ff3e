using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>
/// Plans on which square cells give wrong answers. The right times are worked out by hand at 1.25 persons/(m·s), and are good to
/// 5 %.
/// </summary>
public sealed class KnownPlanTests
{
    public static TheoryData<string> PublishedModels =>
        [.. ModelCatalog.All.Where(model => !model.IsCalibrated).Select(model => model.Name)];

    [Theory]
    [InlineData("exit-behind-doorway/study.yaml", 80, 80, 80, 80, 80, 80)]
    [InlineData("exit-behind-doorway/jupedsim.yaml", 80)]
    [InlineData("exit-width-counted-twice/study.yaml", 80, 80, 80, 80, 80, 32, 32)]
    [InlineData("exit-width-counted-twice/jupedsim.yaml", 80)]
    [InlineData("exit-area-width-jumps/study.yaml", 80, 80, 80, 80)]
    [InlineData("closed-exit-narrows-corridor/study.yaml", 75, 75, 75)]
    [InlineData("corridor-with-doorways/a30e.yaml", 115)]
    [InlineData("corridor-with-doorways/rooms0.yaml", 115)]
    [InlineData("corridor-with-doorways/rooms30.yaml", 115)]
    [InlineData("corridor-with-doorways/shut30.yaml", 115)]
    [InlineData("corridor-with-doorways/fix30.yaml", 115)]
    [InlineData("start-grows-past-door/lobby.scenario", 400)]
    [InlineData("stream-refused/corridor.scenario", 605)]
    [InlineData("small-target-throttles/marker.scenario", 105)]
    public void Each_point_takes_its_time(string file, params int[] seconds)
    {
        var points = Points(file);
        Assert.Equal(seconds.Length, points.Count);
        Assert.All(points, (scenario, point) =>
        {
            var mean = MeanSeconds(scenario, 8);
            AssertWithin(0.95 * seconds[point], mean, 1.05 * seconds[point], $"The time of point {point}");
            Assert.InRange(LeastTime.Of(scenario).Seconds, 0.1, mean + Rounding);
        });
    }

    [Fact]
    public void A_wall_of_no_thickness_is_walked_round_like_one_of_1_mm()
    {
        var times = Points("zero-thickness-wall/study.yaml").ConvertAll(scenario => MeanSeconds(scenario, 1));
        Assert.All(
            times, time => AssertWithin(Math.Max(15.1, 0.97 * times[0]), time, 1.03 * times[0], "The time for 15.1 m at 1 m/s"));
    }

    // A point has 15.13 m to go. The middle of a body of 0.4 m turns about the wall's end on a half circle, which adds 0.63 m.
    [Fact]
    public void The_way_round_a_wall_is_the_shortest_for_a_body() =>
        Assert.All(Points("zero-thickness-wall/study.yaml"), scenario =>
        AssertWithin(15.13, MeanSeconds(scenario, 1), 1.03 * (15.13 + (0.2 * Math.PI)), "The time at 1 m/s"));

    [Theory]
    [MemberData(nameof(PublishedModels))]
    public void A_closed_exit_takes_no_cell_from_a_corridor(string model)
    {
        // People start on entrances in metro, and WKT cannot draw any, so that model gets its cells but does not run.
        var (points, problems) = (new List<Scenario>(), new ProblemList());
        problems.Try(() =>
            StudyReader.Load(PathOf("closed-exit-narrows-corridor/study.yaml"), [$"model={model}", "people=40"], points.Add));
        Assert.Equal((3, model == "metro"), (points.Count, problems.HasErrors));
        Assert.All(points, scenario => Assert.Equal(points[0].Grid.Kinds, scenario.Grid.Kinds));
        Assert.True(problems.HasErrors
            || points.Select(scenario => MeanSeconds(scenario with { People = 40 }, 2)).Distinct().Count() == 1);
    }

    [Fact]
    public void A_closed_exit_area_leaves_the_corridor_its_width() =>
        AssertWithin(
            0.9, SteadyFlow(Points("closed-exit-narrows-corridor/jupedsim.yaml")[0]) / 2.5, 1.03, "The share of capacity");

    [Fact]
    public void Closed_exits_in_facing_walls_shut_nobody_in() =>
        Assert.Equal(
            [110, 110],
            Points("closed-exit-narrows-corridor/sealed.yaml").Select(scenario => Runs(scenario, 1)[0].Evacuated));

    [Fact]
    public void An_office_takes_as_long_by_either_of_two_equal_exits()
    {
        var times = Points("corridor-with-doorways/office.yaml").Skip(1).Select(scenario => MeanSeconds(scenario, 6)).ToList();
        AssertWithin(0.95, times[0] / times.Average(), 1.05, $"The first of {times[0]:0} and {times[1]:0} s over their mean");
    }

    [Fact]
    public void A_density_counts_the_floor_as_drawn() =>
        Assert.Equal([50, 52, 120, 60, 365], Points("density-undercounts/study.yaml").Select(scenario => scenario.HeadCount));

    [Fact]
    public void A_corridor_has_the_flow_of_its_exit()
    {
        var scenario = Points("zone-flow/zf.yaml")[0];
        var runs = Runs(scenario, 8);
        double Mean(string column) => runs.Average(run => Metric(scenario, run, column));
        AssertWithin(0.97, Mean("zone_corridor_flow") / Mean("flow_out"), 1.03, "The zone's flow over the exit's");
    }

    [Fact]
    public void A_slow_exit_beside_a_wide_one_does_no_harm()
    {
        var times = Points("slow-exit-worsens/study.yaml").ConvertAll(scenario => MeanSeconds(scenario));
        AssertWithin(40, times[0], 42, "The time of the wide exit alone");
        Assert.All(times.Skip(1), time => AssertWithin(0, time, times[0], "The time with a slow exit too"));
    }

    [Fact]
    public void A_small_target_has_half_its_outline_and_a_warning()
    {
        var study = Load("small-target-throttles/marker.scenario");
        Assert.Equal(0.8, Assert.Single(LeastTime.Of(study.PointAt(0).Scenario).Governing).Width, 6);
        Assert.Contains(study.Warnings, warning => warning.Cause.Contains("limits the flow to 1 persons/s"));
    }

    [Fact]
    public void Nobody_starts_beyond_the_door_of_a_full_lobby()
    {
        var starts = Tracks(Points("start-grows-past-door/lobby.scenario")[0]).Select(track => track[0].X).ToList();
        Assert.Equal(400, starts.Count);
        Assert.All(starts, x => Assert.InRange(x, 0.5, 3.7));
    }

    [Fact]
    public void A_stream_takes_another_head_count()
    {
        Assert.Equal(20, Runs(Points("stream-refused/corridor.scenario", "people=20")[0], 1)[0].Evacuated);
        Assert.Equal(20, Runs(Points("stream-refused/study.yaml")[0], 1)[0].Evacuated);
    }

    [Fact]
    public void A_bare_JuPedSim_config_is_a_plan() =>
        Assert.Equal(5, Runs(Points("jupedsim-config-bare/config.json")[0], 1)[0].Evacuated);

    [Fact]
    public void Vadere_time_series_have_Vaderes_head_counts() => Assert.Equal(
        [("source-1", 35), ("source-2", 48)],
        Points("vadere-time-series/series.scenario")[0].Populations.Select(population => (population.Name, population.People)));

    [Fact]
    public void Equal_rows_get_equal_shares_of_an_audience()
    {
        var (scenario, people) = (Points("theatre-rows/theatre.yaml")[0], new List<PersonState>());
        var simulation = scenario.Model.CreateObservable(scenario);
        for (var seed = 0UL; seed < 40; seed++)
        {
            simulation.Start(seed);
            simulation.CapturePeople(people);
        }

        var rows = people.CountBy(RowOf).ToList();
        Assert.Equal(25, rows.Count);
        Assert.All(rows, row => AssertWithin(0.9 * 32, row.Value / 40.0, 1.1 * 32, $"The mean head count of row {row.Key}"));
    }

    [Fact]
    public void An_audience_at_given_points_has_exactly_32_in_a_row()
    {
        var seats = from row in Enumerable.Range(0, 25)
                    from block in new (double Left, int Seats)[] { (1.2, 8), (6.7, 16), (16.2, 8) }
                    from seat in Enumerable.Range(0, block.Seats)
                    select FormattableString.Invariant($"{block.Left + 0.25 + (0.5 * seat)} {4.225 + (0.9 * row)}");
        var scenario =
            Points("theatre-rows/theatre.yaml", $"populations=[{{name: all, at: 'MULTIPOINT ({string.Join(", ", seats)})'}}]")[0];
        var (simulation, people) = (scenario.Model.CreateObservable(scenario), new List<PersonState>());
        simulation.Start(1);
        simulation.CapturePeople(people);
        Assert.Equal(Enumerable.Repeat(32, 25), people.CountBy(RowOf).Select(row => row.Value));
    }

    [Fact]
    public void No_aisle_of_a_theatre_stays_empty_while_others_queue()
    {
        // The four aisles are 5.4 m wide together. Each takes at least half of its share by width.
        var tracks = Tracks(Points("theatre-rows/theatre.yaml")[0]);
        foreach (var (left, right) in new[] { (0, 1.2), (5.2, 6.7), (14.7, 16.2), (20.2, 21.4) })
        {
            var people = tracks.Count(
                track => track.Exists(at => at.X > left && at.X < right && at.Y is (> 4.4 and < 5) or (> 26 and < 26.6)));
            AssertWithin(0.5 * 800 * (right - left) / 5.4, people, 800, $"The people who leave by the aisle at x {left}");
        }
    }

    private static int RowOf(PersonState person) => (int)((person.Position!.Value.Y - 3.9) / 0.9);

    private static Study Load(string file, params string[] overrides) => StudyReader.Load(PathOf(file), overrides);

    private static string PathOf(string file) => Checkout.PathOf($"tests/fixtures/true-plans/{file}");

    private static List<Scenario> Points(string file, params string[] overrides)
    {
        var study = Load(file, overrides);
        return [.. Enumerable.Range(0, study.PointCount).Select(point => study.PointAt(point).Scenario)];
    }
}
