using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Exports;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using Google.Protobuf;
using Parquet;
using Parquet.Serialization;

namespace EvacCluster.Reports.Tests.Exports;

public sealed class ExportTests : IDisposable
{
    private readonly FormatOneStore store = new();

    public void Dispose() => store.Dispose();

    [Fact]
    public void A_store_of_format_1_opens_whole_and_gives_its_csv_files()
    {
        var study = store.Study;
        Assert.True(study.IsFinished);
        Assert.Equal(File.ReadAllText(FormatOneStore.PathOf("study.yaml")), study.Bundle().Files[0].Content.ToStringUtf8());
        Assert.All(study.Points(), point => Assert.Equal(
            (point.Model, point.PlanHash),
            (study.ScenarioOf(point).Model, PlanCodec.HashOf(PlanCodec.Decode(study.PlanOf(point))))));

        using var scratch = new ScratchFolder();
        ResultFiles.Write(study, scratch.Root);
        foreach (var table in Enum.GetValues<ExportTable>())
        {
            var name = table == ExportTable.Summary ? ResultFileNames.Summary : ResultFileNames.Replications;
            var expected = File.ReadAllBytes(FormatOneStore.PathOf(name));
            Assert.Equal(expected, File.ReadAllBytes(scratch.PathOf(name)));
            Assert.Equal(expected, store.Export(table, ExportFormat.Csv).ToArray());
        }
    }

    [Theory]
    [InlineData("Replications", ResultFileNames.Replications)]
    [InlineData("Summary", ResultFileNames.Summary)]
    public async Task Parquet_has_the_cells_of_the_csv_file_with_types(string table, string name)
    {
        var read =
            await ParquetSerializer.DeserializeUntypedAsync(store.Export(Enum.Parse<ExportTable>(table), ExportFormat.Parquet));

        var expected = Csv.Read(FormatOneStore.PathOf(name));
        Assert.Equal(expected[0].Keys, read.Schema.Fields.Select(field => field.Name));
        Assert.Equal(expected.Count, read.Data.Count);
        Assert.All(expected.Zip(read.Data), rows => Assert.All(rows.First, cell =>
            Assert.Equal(cell.Value.TrimStart('\''), Text(rows.Second.GetValueOrDefault(cell.Key)))));
        Assert.Equal((0L, 4.0), (read.Data[0]["point"], read.Data[0]["set_people"]));
    }

    [Fact]
    public async Task A_long_table_becomes_several_row_groups()
    {
        using var bytes = new MemoryStream();
        var table = new ParquetTable(bytes, new HashSet<string>(), []);
        table.Begin([.. Enumerable.Range(0, 100).Select(index => new TableColumn($"a.b {index}", ColumnKind.Whole))]);
        for (var row = 0; row < 20_003; row++)
        {
            for (var column = 0; column < 100; column++)
            {
                table.Number(row);
            }

            table.EndRow();
        }

        table.End();

        await using var reader = await ParquetReader.CreateAsync(bytes);
        Assert.Equal(2, reader.RowGroupCount);
        var last = new long?[3];
        await reader.OpenRowGroupReader(1).ReadAsync<long>(reader.Schema.DataFields[99], last);
        Assert.Equal([20_000, 20_001, 20_002], last);
    }

    [Fact]
    public void Protobuf_rows_can_be_read_one_by_one()
    {
        var rows = ReadAll(store.Export(ExportTable.Replications, ExportFormat.Protobuf), ReplicationRow.Parser);

        var expected = Csv.Read(FormatOneStore.PathOf(ResultFileNames.Replications));
        Assert.Equal(
            expected.Select(row => (row["point_id"], row["set_people"], row["seed"], row["exit_A"])),
            rows.Select(row =>
                (row.PointId, row.Values[0], $"{row.Result.Seed}", $"{row.Result.ExitCounts[row.ExitNames.IndexOf("A")]}")));
        Assert.Equal(
            store.Study.Summaries(), ReadAll(store.Export(ExportTable.Summary, ExportFormat.Protobuf), PointSummary.Parser));
    }

    [Fact]
    public void An_export_that_breaks_off_leaves_the_old_file()
    {
        using var scratch = new ScratchFolder();
        var path = scratch.Write("old.csv", "old");

        Assert.Throws<OperationCanceledException>(() => ExportFile.Write(path, output =>
        {
            output.Write("new"u8);
            throw new OperationCanceledException();
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    private static string Text(object? cell) =>
        cell is double.PositiveInfinity ? "inf" : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    private static List<T> ReadAll<T>(Stream bytes, MessageParser<T> parser)
        where T : IMessage<T>
    {
        var messages = new List<T>();
        while (bytes.Position < bytes.Length)
        {
            messages.Add(parser.ParseDelimitedFrom(bytes));
        }

        return messages;
    }
}
