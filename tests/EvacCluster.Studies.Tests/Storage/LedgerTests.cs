using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Tests.Storage;

public sealed class LedgerTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Only_what_is_new_is_given_out()
    {
        Assert.Equal([(0, 5), (0, 5)], Spans(desk.Finish(Desk.Study("sweep: {ks: [1, 3]}\nreplications: 5"))));
        Assert.Empty(desk.Finish(Desk.Study("sweep: {ks: [1, 3]}\nreplications: 5")));

        var wider = Desk.Study("sweep: {ks: [1, 2, 3]}\nreplications: 8");
        using (var ledger = desk.Open(wider))
        {
            Assert.Equal(new LedgerProgress(24, 10, 10, 0), ledger.Progress);
        }

        Assert.Equal([(5, 3), (0, 8), (5, 3)], Spans(desk.Finish(wider)));
    }

    [Fact]
    public void A_smaller_study_hides_results_but_deletes_none()
    {
        var whole = Desk.Study("sweep: {ks: [1, 3]}\nreplications: 6");
        desk.Finish(whole);
        var files = desk.WriteFiles();

        Assert.Empty(desk.Finish(Desk.Study("sweep: {ks: [3]}\nreplications: 2")));
        desk.WriteFiles();
        var rows = Csv.Read(desk.PathOf(ResultFileNames.Replications));
        Assert.Equal(["0 3 0", "0 3 1"], rows.Select(row => $"{row["point"]} {row["set_ks"]} {row["replication"]}"));

        Assert.Equal(2, desk.Finish(Desk.Study("sweep: {ks: [1, 3]}\nreplications: 6\nseed: 2")).Count);
        Assert.Empty(desk.Finish(whole));
        Assert.Equal(files, desk.WriteFiles());
    }

    [Fact]
    public void Gaps_are_refilled_and_nothing_past_one_is_read()
    {
        var study = Desk.Study("replications: 20");
        using (var ledger = desk.Open(study))
        {
            var all = ledger.TakeWork()!;
            ledger.Commit([desk.Work(ledger, all with { Count = 3 }), desk.Work(ledger, all with { First = 7, Count = 4 })]);
            ledger.Commit([desk.Work(ledger, all with { First = 12, Count = 1 })]);

            using var running = desk.Read();
            Assert.False(running.IsFinished);
            Assert.Equal([0, 1, 2], running.Results(running.PointAt(0)).Select(result => result.Replication));
            Assert.Equal(12, running.Result(running.PointAt(0), 12)!.Replication);
        }

        Assert.Equal([(3, 4), (11, 1), (13, 7)], Spans(desk.Finish(study)));
    }

    [Fact]
    public void Points_with_one_id_run_once_and_are_listed_twice()
    {
        Assert.Single(desk.Finish(Desk.Study("cases: {a: {parameters: {ks: 2}}, b: {parameters: {ks: 2}}}\nreplications: 4")));

        using var stored = desk.Read();
        Assert.Equal([("a", 4), ("b", 4)], stored.Summaries().Select(point => (point.Case, point.N)));
        Assert.Equal(0, stored.FindPoint(stored.FindPoint("1").Id).Index);
        Assert.Contains("0 to 1", Assert.Throws<InputException>(() => stored.FindPoint("2")).Message, StringComparison.Ordinal);
        Assert.Equal(new LedgerProgress(4, 4, 0, 0), stored.Progress);
    }

    [Theory]
    [InlineData("replications: 12")]
    [InlineData("replications: {min: 12, max: 40, precision: 0.1%, of: mean}")]
    public void Failed_replications_are_counted_and_then_tried_again(string rule)
    {
        desk.Alter = result => (result.Replication is 2 or 3 ? Desk.Fail : (Action<ReplicationResult>)(_ => { }))(result);
        desk.Finish(Desk.Study(rule));
        using (var stored = desk.Read())
        {
            var point = stored.Summaries().Single();
            Assert.Equal((12, 2, 10, 2L), (point.N, point.Failed, point.Time!.Count, stored.Progress.Failed));
            Assert.Equal(rule.Contains("min", StringComparison.Ordinal) ? StopReason.Failed : StopReason.Fixed, point.StopReason);
        }

        desk.Alter = _ => { };
        Assert.Equal((2, 2), Spans(desk.Finish(Desk.Study(rule)))[0]);
        using var clean = new Desk();
        clean.Finish(Desk.Study(rule));
        Assert.Equal(clean.WriteFiles(), desk.WriteFiles());
    }

    [Fact]
    public void A_failure_gives_way_to_a_result_in_either_order()
    {
        using var ledger = desk.Open(Desk.Study("replications: 2"));
        var range = ledger.TakeWork()!;
        var good = desk.Work(ledger, range);
        desk.Alter = Desk.Fail;
        var bad = desk.Work(ledger, range);

        Assert.Equal(new CommitCount(2, 0), ledger.Commit([bad]));
        Assert.Equal(new CommitCount(2, 0), ledger.Commit([good]));
        Assert.Equal(new CommitCount(0, 4), ledger.Commit([bad, good]));
        Assert.Equal(new LedgerProgress(2, 2, 0, 0), ledger.Progress);
    }

    [Fact]
    public void Differing_results_name_both_nodes_and_store_nothing()
    {
        using var ledger = desk.Open(Desk.Study("replications: 4"));
        var range = ledger.TakeWork()!;
        ledger.Commit([desk.Work(ledger, range with { First = 3, Count = 1 }, "alpha")]);
        desk.Alter = result => result.PersonSteps++;

        var message = Assert.Throws<LedgerException>(() => ledger.Commit([desk.Work(ledger, range, "beta")])).Message;

        Assert.Matches($"Replication 3 of point {range.PointId} .*'alpha'.*'beta'", message);
        using var stored = desk.Read();
        Assert.Equal((1L, 1L), (ledger.Progress.Done, stored.Progress.Done));
        Assert.Null(stored.Result(stored.PointAt(0), 0));
    }

    [Theory]
    [InlineData("replications: 30")]
    [InlineData("replications: {min: 10, max: 90, precision: 6%, of: mean}")]
    [InlineData("replications: {min: 60, max: 150, precision: 12%, of: p95}")]
    public void Any_history_of_losses_repeats_and_crashes_gives_the_same_files(string rule)
    {
        var study = Desk.Study("sweep: {ks: [0.5, 2, 9]}\ncases: {one: {}, twin: {}}\n" + rule);
        desk.Finish(study);
        var expected = desk.WriteFiles();
        for (var seed = 0; seed < 5; seed++)
        {
            var random = new Random(seed);
            using var other = new Desk();
            for (var crash = 0; crash < 5; crash++)
            {
                using var ledger =
                    other.Open(crash == 2 ? Desk.Study($"sweep: {{ks: [9, 4, 2]}}\nreplications: {random.Next(1, 200)}") : study);
                for (var round = 0; round < 3; round++)
                {
                    var pieces = Desk.TakeAll(ledger)
                        .SelectMany(range => Enumerable.Range(range.First, range.Count).Chunk(random.Next(1, 9))
                        .Select(piece => range with { First = piece[0], Count = piece.Length }));
                    var arriving =
                        pieces.SelectMany(piece => Enumerable.Repeat(piece, random.Next(10) switch { 0 => 0, 1 => 2, _ => 1 }));
                    ledger.Commit([.. arriving.OrderBy(_ => random.Next()).Select(piece => other.Work(ledger, piece))]);
                }
            }

            other.Finish(study);
            Assert.Equal(expected, other.WriteFiles());
        }
    }

    [Fact]
    public void A_large_study_is_listed_as_the_work_reaches_it_and_never_again()
    {
        var (made, isBad, large) = (0, true, Desk.Study("sweep: {ks: {from: 1, step: 0.001, to: 17.389}}\nreplications: 1"));
        var study =
            large with { PointAt = index => made++ == StudyLedger.FirstPart + 3 && isBad ? throw Bad() : large.PointAt(index) };
        using (var ledger = desk.Open(study))
        {
            Assert.Equal((StudyLedger.FirstPart, 16_390L), (made, ledger.Progress.Planned));
            Assert.Throws<InputException>(() => Desk.TakeAll(ledger));
        }

        using (var stored = desk.Read())
        {
            Assert.False(stored.IsFinished);
            Assert.Equal(16_390, stored.Summaries().Count(point => point.StopReason == StopReason.Incomplete));
        }

        (made, isBad) = (0, false);
        using var resumed = desk.Open(study);
        Assert.Equal(16_390, Desk.TakeAll(resumed).DistinctBy(range => range.PointId).Count());
        Assert.Equal(16_390 - StudyLedger.FirstPart, made);
    }

    [Fact]
    public void A_bad_point_at_the_start_leaves_the_earlier_study_as_it_was()
    {
        desk.Finish(Desk.Study("replications: 3"));
        var files = desk.WriteFiles();

        Assert.Throws<InputException>(() => desk.Open(Desk.Study("replications: 4") with { PointAt = _ => throw Bad() }));

        Assert.True(File.Exists(desk.PathOf(ResultFileNames.Summary)));
        Assert.Equal(files, desk.WriteFiles());
    }

    private static InputException Bad() => new(new Location("study.yaml"), "It is bad.", "Mend it.");

    private static List<(int, int)> Spans(List<WorkRange> ranges) => ranges.ConvertAll(range => (range.First, range.Count));
}
