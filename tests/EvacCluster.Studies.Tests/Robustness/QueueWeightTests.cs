using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Robustness;

public sealed class QueueWeightTests : IDisposable
{
    // The crowd stands by the narrow exit A, which passes 0.5 persons/s. C passes 1, and the far exit B passes 2.5.
    private const string Hall = """
        map:
          grid: |
            ####CC##############
            #111111............B
            #111111............B
            A111111............B
            #111111............B
            #111111............B
            ####################
        populations: [{name: crowd, people: 24, zone: 1}]
        replications: 12

        """;

    private const string Turning = "sweep:\n  open_exits: [[C], [A, B]]\n";
    private const string Steady = "sweep:\n  open_exits: [[A], [B, C]]\n";
    private const string Weights = "  queue_weight: [0, 0.25]\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(Turning, null, 20)]
    [InlineData(Turning + "uncertain: {speed: {uniform: [1.2, 1.4]}}", null, 20)]
    [InlineData(Turning + Weights, 0.25, 0)]
    public void A_layout_that_wins_only_if_people_leave_the_nearest_exit_is_named(string sweep, double? weight, int reruns)
    {
        var finding = Check(sweep)!;

        Assert.Equal((QueueWeightStatus.Turns, reruns), (finding.Status, finding.Reruns));
        Assert.Equal([weight, 0], finding.Standings.Select(standing => standing.Weight));
        var (own, nearest) = (finding.Standings[0].Measure(new()), finding.Standings[1].Measure(new()));

        // 24 turns take 24 s through C, and 48 s through A alone. The last is up to 1.5 turns late.
        Assert.InRange(own.Ahead!.Value, 8, 22);
        Assert.InRange(own.Behind!.Value, 24, 26);
        Assert.InRange(nearest.Ahead!.Value, 24, 26);
        Assert.InRange(nearest.Behind!.Value, 48, 52);
        Assert.Matches(@"A\+B\)? is ahead of .*open_exits C.*\d against \d.*queue_weight 0,.*\d against \d", finding.Sentence);
    }

    [Theory]
    [InlineData(Steady)]
    [InlineData(Steady + Weights)]
    public void An_order_that_stays_is_said_to_hold(string sweep) => Assert.Equal(QueueWeightStatus.Holds, Check(sweep)!.Status);

    [Theory]
    [InlineData("sweep: {open_exits: [[A], [C]]}")]
    [InlineData("sweep: {queue_weight: [0, 1]}")]
    [InlineData(Turning + "parameters: {queue_weight: 0}")]
    [InlineData("cases: {a: , b: {model: floor-field, people: 5}}")]
    public void Nothing_is_said_where_the_weight_has_no_order_to_change(string points) => Assert.Null(Check(points));

    [Fact]
    public void A_best_point_that_changes_by_noise_is_not_called_a_reversal()
    {
        // The points are 0 to 3 in the order of their work. Points 0 and 3 win by a little, with much noise.
        var results = 0;
        desk.Alter = result => result.Steps = 300 + (results++ / 12 is 0 or 3 ? (result.Replication % 2 * 100) - 51 : 0);

        Assert.Equal(QueueWeightStatus.BestDiffers, Check(Turning + Weights)!.Status);
    }

    [Fact]
    public void Two_ways_to_one_exit_are_tried_too()
    {
        desk.Finish(StudyText.Read("""
            map: {grid: "##########\n#111.2...A\n#111.#...A\n#111.#...A\n#....#...#\n#....3...#\n##########"}
            doors: {2: {width: 0.4}, 3: {width: 0.4}}
            populations: [{name: crowd, people: 4, zone: 1}]
            sweep: {populations.crowd.people: [2, 9]}
            replications: 4
            """));

        Assert.Equal(QueueWeightStatus.Holds, CheckStored()!.Status);
    }

    [Fact]
    public void An_unfinished_study_is_not_run_again()
    {
        desk.Finish(StudyText.Read(Hall + Turning));
        desk.Open(StudyText.Read(Hall + Turning, "replications=13")).Dispose();

        Assert.Equal(QueueWeightStatus.NotTried, CheckStored()!.Status);
    }

    [Fact]
    public void Costly_points_are_not_run_again()
    {
        desk.Alter = result => result.PersonSteps = 10_000_000;

        var finding = Check(Turning)!;

        Assert.Equal((QueueWeightStatus.TooCostly, 0), (finding.Status, finding.Reruns));
        Assert.Contains("too costly", finding.Sentence);
    }

    [Fact]
    public void Runs_that_cost_more_than_foreseen_stop_at_the_budget()
    {
        desk.Alter = result => result.PersonSteps = 1;
        desk.Finish(StudyText.Read(Hall + Turning));
        using var study = desk.Read();

        var finding = new NearestExitTrial(study, new(), TestContext.Current.CancellationToken, budget: 20_000)
            .Run([.. study.Summaries().Order(Ranking.ByMean)]);

        Assert.Equal(QueueWeightStatus.TooCostly, finding!.Status);
    }

    private QueueWeightFinding? Check(string points)
    {
        desk.Finish(StudyText.Read(Hall + points));
        return CheckStored();
    }

    private QueueWeightFinding? CheckStored()
    {
        using var study = desk.Read();
        return QueueWeightCheck.Of(study, study.Summaries(), new ComparisonCriteria(), TestContext.Current.CancellationToken);
    }
}
