using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Tests.Storage;

/// <summary>The fixtures were written by the versions that introduced their formats.</summary>
public sealed class FormatTests : IDisposable
{
    private readonly Desk desk = new();

    public static TheoryData<int> Formats => [.. Enumerable.Range(1, Schema.Version)];

    public void Dispose() => desk.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_store_is_read_whole_without_a_change(int format)
    {
        File.Copy(PathOf(format, StoreFile.Name), desk.StorePath);

        AssertSameFiles(format);

        Assert.Equal(File.ReadAllBytes(PathOf(format, StoreFile.Name)), File.ReadAllBytes(desk.StorePath));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_run_brings_a_store_up_to_date_and_keeps_its_results(int format)
    {
        File.Copy(PathOf(format, StoreFile.Name), desk.StorePath);
        Study study;
        using (var stored = desk.Read())
        {
            study = StudyReader.Read(stored.WholeBundle());
        }

        var (before, after) = (Count("SELECT count(*) FROM results WHERE status <> 4"), 0L);
        using (desk.Open(study))
        {
            after = Count("SELECT count(*) FROM results");
        }

        Assert.Equal((Schema.Version, before), (Count("PRAGMA user_version"), after));
    }

    private static string PathOf(int format, string name) => Checkout.PathOf($"tests/fixtures/store-format-{format}/{name}");

    private long Count(string query)
    {
        using var database = new Database(desk.StorePath);
        return database.Number(query);
    }

    private void AssertSameFiles(int format)
    {
        desk.WriteFiles();
        Assert.All([ResultFileNames.Replications, ResultFileNames.Summary], name =>
            Assert.Equal(File.ReadAllText(PathOf(format, name)), File.ReadAllText(desk.PathOf(name))));
    }
}
