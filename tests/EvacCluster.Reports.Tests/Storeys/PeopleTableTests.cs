using System.Globalization;
using System.Text;
using EvacCluster.Protocol;
using EvacCluster.Reports.Exports;
using EvacCluster.Reports.Replays;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;
using Parquet.Serialization;

namespace EvacCluster.Reports.Tests.Storeys;

public class PeopleTableTests
{
    [Fact]
    public async Task The_people_add_up_to_the_stored_result_in_every_format()
    {
        using var tower = new SmallTower();
        var point = tower.Study.PointAt(0);
        var stored = tower.Study.Result(point, 1)!;

        var rows = Rows(tower.Study, "1");

        Assert.Equal([.. Enumerable.Repeat("staff street evacuated", 8), "chair lobby sheltered"],
            rows.Select(row => $"{row["population"]} {row["exit"]} {row["fate"]}"));
        Assert.Equal(
            "upper-2 2 1 6", $"{rows[8]["start_storey"]} {rows[8]["start_x"]} {rows[8]["start_y"]} {rows[8]["start_z"]}");
        Assert.Equal(point.Metrics.Seconds(stored.Steps), rows.Max(row => Number(row["time_s"])), 5);
        Assert.Equal(
            point.Metrics.Own.Zip(stored.Metrics).Single(metric => metric.First == "waiting_s").Second,
            rows.Average(row => Number(row["waiting_s"])), 5);
        Assert.All(rows[..8], row => Assert.InRange(Number(row["premovement_s"]), 2, 6));

        // From the point (2 1) to the wall at y 4.
        Assert.InRange(Number(rows[8]["distance_m"]), 2.6, 3.6);
        Assert.Equal(18, Rows(tower.Study, replication: null).Count);
        Assert.Equal(
            Number(rows[0]["time_s"]),
            PersonRow.Parser.ParseDelimitedFrom(Export(tower.Study, "1", ExportFormat.Protobuf)).TimeS);
        var parquet = await ParquetSerializer.DeserializeUntypedAsync(
            Export(tower.Study, "1", ExportFormat.Parquet), cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(rows.Select(row => (object)Number(row["start_x"])), parquet.Data.Select(row => row["start_x"]));
    }

    [Fact]
    public void The_trapped_are_named_with_their_place()
    {
        using var tower = new SmallTower("events: [{at: 1, close: west}, {at: 1, close: lobby}]");

        var rows = Rows(tower.Study, "0");

        Assert.All(rows, row => Assert.Equal(("trapped", "", ""), (row["fate"], row["exit"], row["time_s"])));
        Assert.All(rows, row => Assert.EndsWith($" on {row["start_storey"]}", row["end_at"]));
    }

    [Fact]
    public void Arrivals_and_doses_are_each_persons_own()
    {
        using var desk = new Desk();
        desk.Finish(StudyText.Read("""
            map: room.map
            populations: [{name: late, people: 3, zone: 1, arrival: {uniform: [10, 20]}, premovement: 5}]
            smoke: {zones: {1: {co: 1000}}}
            replications: 1
            """));
        using var study = desk.Read();
        var metrics = study.PointAt(0).Metrics.Own.Zip(study.Result(study.PointAt(0), 0)!.Metrics).ToDictionary();

        var rows = Rows(study, "0");

        Assert.All(rows, row => Assert.InRange(Number(row["arrival_s"]), 10, Math.Min(20, Number(row["time_s"]) - 5)));
        Assert.True(metrics["fed_max"] > 0.001);
        Assert.Equal(metrics["fed_max"], rows.Max(row => Number(row["fed"])), 5);
    }

    [Fact]
    public void A_published_model_leaves_empty_what_it_does_not_know()
    {
        using var desk = new Desk();
        desk.Finish(Desk.Study("replications: 1"));
        using var study = desk.Read();

        var rows = Rows(study, "0");

        Assert.Equal(study.Result(study.PointAt(0), 0)!.ExitCounts.Where(count => count > 0),
            rows.CountBy(row => row["exit"]).OrderBy(exit => exit.Key).Select(exit => exit.Value));
        Assert.All(rows, row => Assert.Equal(("evacuated", "", ""), (row["fate"], row["waiting_s"], row["distance_m"])));
    }

    [Fact]
    public void A_run_that_does_not_end_as_stored_is_refused()
    {
        using var desk = new Desk { Alter = result => result.PersonSteps++ };
        desk.Finish(Desk.Study("replications: 1"));
        using var study = desk.Read();

        Assert.Contains("does not end as stored", Assert.Throws<IOException>(() => Rows(study, "0")).Message);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<Dictionary<string, string>> Rows(StoredStudy study, string? replication) =>
        Csv.Parse(Encoding.UTF8.GetString(Export(study, replication, ExportFormat.Csv).ToArray()));

    private static MemoryStream Export(StoredStudy study, string? replication, ExportFormat format)
    {
        var bytes = new MemoryStream();
        new PeopleTable(study, point: null, replication).Write(format, bytes, Assert.Fail, TestContext.Current.CancellationToken);
        bytes.Position = 0;
        return bytes;
    }
}
