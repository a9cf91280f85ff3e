using EvacCluster.Input;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Tests.Storage;

public sealed class StoreFileTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly Study study = Desk.Study("name: \"it's; \\\"odd\\\"\"\nseed: 18446744073709551615\nreplications: 300");

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_store_is_one_file_that_is_enough_on_its_own()
    {
        desk.Finish(study);
        using (var stored = desk.Read())
        {
            Assert.Equal(("it's; \"odd\"", ulong.MaxValue, study.Replications),
                (stored.Info.Name, stored.Info.Seed, stored.Info.Replications));
            Assert.Equal(study.Bundle, stored.Bundle());
            Assert.Equal(study.PointAt(0).Data, stored.ScenarioOf(stored.PointAt(0)));
            Assert.Equal(4, stored.PlanOf(stored.PointAt(0)).Exits.Count);
        }

        Assert.Equal([desk.StorePath], Directory.GetFiles(desk.Folder));
    }

    [Fact]
    public void A_second_writer_is_refused_while_readers_keep_their_moment()
    {
        using var ledger = desk.Open(study);
        using var before = desk.Read();
        ledger.Commit([desk.Work(ledger, ledger.TakeWork()!)]);

        Assert.Contains("in use", Assert.Throws<InputException>(() => desk.Open(study)).Message, StringComparison.Ordinal);
        Assert.Contains("in use", Assert.Throws<InputException>(() => desk.Open(study)).Message, StringComparison.Ordinal);
        using var after = desk.Read();
        Assert.Equal((0, 300), (before.Summaries().Single().N, after.Summaries().Single().N));
    }

    [Fact]
    public void A_reader_of_an_idle_store_is_told_when_a_run_changes_it()
    {
        desk.Finish(study);
        using var stored = desk.Read();

        desk.Finish(Desk.Study("replications: 400"));

        Assert.Contains("began to write", Assert.Throws<LedgerException>(() => stored.Summaries().ToList()).Message);
    }

    [Fact]
    public void A_run_whose_log_is_deleted_stops_and_keeps_what_the_log_held()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows deletes no open file.");
        using (var ledger = desk.Open(study))
        {
            ledger.Commit([desk.Work(ledger, ledger.TakeWork()!)]);
            File.Delete(desk.StorePath + "-wal");

            Assert.Contains("removed", Assert.Throws<LedgerException>(ledger.Folder.Verify).Message);
        }

        using var stored = desk.Read();
        Assert.Equal(300, stored.Progress.Done);
    }

    [Theory]
    [InlineData("newer", "newer version")]
    [InlineData("foreign", "another program")]
    [InlineData("text", "damaged")]
    [InlineData("cut", "damaged")]
    [InlineData("table", "damaged")]
    public void An_unusable_store_is_refused_and_left_untouched(string harm, string message)
    {
        desk.Finish(study);
        switch (harm)
        {
            case "newer": desk.Sql("PRAGMA user_version = 999"); break;
            case "foreign": desk.Sql("PRAGMA application_id = 0; PRAGMA journal_mode = DELETE"); break;
            case "text": File.WriteAllText(desk.StorePath, new string('x', 5000)); break;
            case "cut": File.WriteAllBytes(desk.StorePath, File.ReadAllBytes(desk.StorePath)[..20_000]); break;
            default: desk.Sql("DROP TABLE progress"); break;
        }

        var before = File.ReadAllBytes(desk.StorePath);
        Assert.Contains(message, Assert.Throws<InputException>(() => desk.Open(study)).Message, StringComparison.Ordinal);
        Assert.Contains(message, Assert.Throws<InputException>(desk.Read).Message, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllBytes(desk.StorePath));
        Assert.Equal([desk.StorePath], Directory.GetFiles(desk.Folder));
    }

    [Fact]
    public void A_broken_page_is_found_before_anything_is_written()
    {
        desk.Finish(study);
        var bytes = File.ReadAllBytes(desk.StorePath);
        bytes.AsSpan(^4096).Fill(0x55);
        File.WriteAllBytes(desk.StorePath, bytes);

        Assert.Contains(
            "damaged", Assert.Throws<InputException>(() => desk.Open(Desk.Study(""))).Message, StringComparison.Ordinal);
        Assert.Contains("damaged", Assert.Throws<LedgerException>(desk.WriteFiles).Message, StringComparison.Ordinal);
        Assert.Equal(bytes, File.ReadAllBytes(desk.StorePath));
        Assert.Equal([desk.StorePath], Directory.GetFiles(desk.Folder));
    }

    [Theory]
    [InlineData("UPDATE results SET data = (SELECT data FROM results WHERE replication = 8) WHERE replication = 7")]
    [InlineData("DELETE FROM results WHERE replication = 299")]
    [InlineData("DELETE FROM points")]
    [InlineData("UPDATE plans SET data = x'00'")]
    [InlineData("UPDATE scenarios SET data = x'ff'")]
    public void Changed_or_missing_content_is_never_read_as_a_result(string harm)
    {
        desk.Finish(study);
        desk.Sql(harm);
        using var stored = desk.Read();

        var failure = Assert.Throws<LedgerException>(() =>
            stored.Points().Select(point => (stored.Summarize(point), stored.PlanOf(point), stored.ScenarioOf(point))).ToList());
        Assert.Contains("damaged", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_without_a_study_is_refused_by_readers_and_taken_by_a_writer()
    {
        Assert.Contains("no results.db", Assert.Throws<InputException>(desk.Read).Message, StringComparison.Ordinal);
        File.WriteAllBytes(desk.StorePath, []);
        Assert.Contains("no study", Assert.Throws<InputException>(desk.Read).Message, StringComparison.Ordinal);
        Assert.Single(desk.Finish(study));
    }

    [Fact]
    public void A_full_disk_says_so_and_the_study_resumes_whole()
    {
        // SQLite reports a store that may not grow exactly as it reports a full disk.
        desk.Open(study).Dispose();
        using var clean = new Desk();
        using (var ledger = clean.Open(study))
        using (var database = new Database(desk.StorePath))
        {
            var batch = clean.Work(ledger, ledger.TakeWork()!);
            ledger.Commit([batch]);
            database.Execute("PRAGMA max_page_count = 1");
            var failure = Assert.Throws<LedgerException>(
                () => database.InTransaction(() => new Bookkeeper(database, study, default).File(batch)));
            Assert.Contains("the disk is full", failure.Message, StringComparison.Ordinal);
        }

        Assert.Equal(300, desk.Finish(study).Single().Count);
        Assert.Equal(clean.WriteFiles(), desk.WriteFiles());
    }
}
