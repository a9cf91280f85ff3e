using System.Globalization;
using System.Text;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Results;

public sealed class ResultFilesTests : IDisposable
{
    private readonly Desk desk = new();

    private List<Dictionary<string, string>> Replications => Csv.Read(desk.PathOf(ResultFileNames.Replications));

    private List<Dictionary<string, string>> Summary => Csv.Read(desk.PathOf(ResultFileNames.Summary));

    private StudySummary Message => StudySummary.Parser.ParseFrom(File.ReadAllBytes(desk.PathOf(ResultFileNames.SummaryMessage)));

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_columns_are_those_that_scripts_rely_on()
    {
        desk.Finish(Desk.Study("sweep: {ks: [1]}\ncases: {small: {map: pocket.map, people: 1}, large: {}}\nreplications: 2"));
        desk.WriteFiles();

        Assert.Equal(
            "point,point_id,case,set_ks,replication,seed,status,steps,time_s,people,evacuated,deaths,remaining,retentions," +
            "person_steps,t25_s,t50_s,t75_s,exit_A,exit_B,exit_N,exit_Y",
            string.Join(',', Replications[0].Keys));
        Assert.Equal(
            "point,point_id,case,set_ks,metric,n,unfinished,fatal,failed,stop_reason,mean,sd,ci_low,ci_high,min,median,p95," +
            "p95_low,p95_high,max,count,unfinished_share,unfinished_low,unfinished_high,fatal_share,fatal_low,fatal_high,note",
            string.Join(',', Summary[0].Keys));
        Assert.Equal(("1", ""), (Replications[0]["exit_A"], Replications[0]["exit_B"]));
    }

    [Fact]
    public void Fatal_and_unfinished_runs_stay_out_of_the_mean_and_are_longest_in_percentiles()
    {
        desk.Alter = result =>
        {
            result.Steps = result.Replication + 1;
            result.Status = result.Replication switch
            {
                0 => ReplicationStatus.Fatal,
                1 => ReplicationStatus.Unfinished,
                5 => ReplicationStatus.Failed,
                _ => ReplicationStatus.Complete,
            };
            if (result.Replication == 1)
            {
                result.EgressSteps.Clear();
            }
        };
        desk.Finish(Desk.Study("replications: 6"));
        desk.WriteFiles();

        Assert.Equal(
            ["fatal,1,", "unfinished,2,", "complete,3,0.9", "complete,4,1.2", "complete,5,1.5", "failed,,"],
            Replications.Select(row => Cells(row, "status", "steps", "time_s")));
        Assert.Equal("", Replications[1]["t25_s"]);
        var time = Summary.Single(row => row["metric"] == "time_s");
        Assert.Equal(
            "6,1,1,1,3,0.2,0.2", Cells(time, "n", "unfinished", "fatal", "failed", "count", "unfinished_share", "fatal_share"));
        Assert.Equal("1.2,0.3,0.9,1.5,inf,inf", Cells(time, "mean", "sd", "min", "median", "p95", "max"));
        Assert.Equal(",,p95 interval needs 72 runs", Cells(time, "p95_low", "p95_high", "note"));
        Assert.Equal("4,inf", Cells(Summary.Single(row => row["metric"] == "t25_s"), "count", "max"));
    }

    [Fact]
    public void The_three_files_agree_under_any_culture()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            desk.Finish(Desk.Study("sweep: {kd: [-0.5, 1]}\nreplications: 80"));
            desk.WriteFiles();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        Assert.True(Message.Finished);
        Assert.Equal("-0.5", Replications[0]["set_kd"]);
        var (replications, summary) = (Replications, Summary);
        foreach (var point in Message.Points)
        {
            var times = replications.Where(row => row["point_id"] == point.PointId).Select(row => Number(row["time_s"])).Order()
                .ToList();
            var row = summary.Single(row => row["point_id"] == point.PointId && row["metric"] == "time_s");
            Assert.Equal(times.Average(), Number(row["mean"]), 1e-9);
            Assert.Equal(
                (times[75], times[71], times[79]), (Number(row["p95"]), Number(row["p95_low"]), Number(row["p95_high"])));
            Assert.Equal((point.Time!.Mean, point.Time.CiLow), (Number(row["mean"]), Number(row["ci_low"])));
        }
    }

    [Fact]
    public void A_half_finished_study_never_looks_finished()
    {
        desk.Finish(Desk.Study("sweep: {ks: [1]}\nreplications: 3"));
        desk.WriteFiles();
        File.WriteAllText(desk.PathOf("summary.csv.left.evac-draft"), "by a killed process");

        desk.Open(Desk.Study("sweep: {ks: [1, 2]}\nreplications: 5")).Dispose();

        Assert.Equal([desk.StorePath], Directory.GetFiles(desk.Folder));
        desk.WriteFiles();
        Assert.Equal((false, 3L, 10L), (Message.Finished, Message.Done, Message.Planned));
        Assert.Equal(["0,3,incomplete", "1,0,incomplete"], Summary.Select(row => Cells(row, "point", "n", "stop_reason"))
            .Distinct());
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@x", "'@x")]
    [InlineData("\t+x", "'\t+x")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData("-0.5", "-0.5")]
    [InlineData("A+C", "A+C")]
    [InlineData("a,\"b\"\nč", "a,\"b\"\nč")]
    public void Text_stays_text_in_a_spreadsheet(string text, string cell)
    {
        using var bytes = new MemoryStream();
        var csv = new CsvWriter(bytes);
        csv.Begin([new TableColumn(text, ColumnKind.Text), new TableColumn("long", ColumnKind.Text)]);
        csv.Text(text);
        csv.Text(new string('ü', 70_000));
        csv.EndRow();
        csv.End();

        var row = Csv.Parse(Encoding.UTF8.GetString(bytes.ToArray())).Single();
        Assert.Equal((cell, 70_000), (row[cell], row["long"].Length));
    }

    [Fact]
    public void Numbers_are_written_with_their_shortest_digits()
    {
        var random = new Random(1);
        var numbers = Enumerable.Range(0, 20_000)
            .Select(_ => Studies.Statistics.Rounding.ToDigits(
                (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 15)), random.Next(1, 18)))
            .ToList();
        using var bytes = new MemoryStream();
        var csv = new CsvWriter(bytes);
        numbers.ForEach(csv.Number);
        csv.End();

        var expected = numbers.Select(number => number.ToString(CultureInfo.InvariantCulture));
        Assert.Equal(expected, Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd(',').Split(','));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Cells(Dictionary<string, string> row, params string[] columns) =>
        string.Join(',', columns.Select(name => row[name]));
}
