using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Reports.Viewing;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using StbImageSharp;

namespace EvacCluster.EndToEnd.Tests.Replays;

public sealed class TrajectoryTests(ReplayStudy study)
{
    [Theory]
    [MemberData(nameof(ReplayStudy.Cases), MemberType = typeof(ReplayStudy))]
    public async Task A_replay_ends_as_stored_and_nobody_crosses_a_wall(string caseName)
    {
        for (var replication = 0; replication < ReplayStudy.Replications; replication++)
        {
            var replay = await study.Replay(caseName, $"{replication}");
            Assert.Equal(replay.Stored, replay.Result);
            Assert.Null(replay.Caveat);

            var tracks = study.Positions(replay).GroupBy(position => position.Id).ToList();
            Assert.Equal(Enumerable.Range(1, ReplayStudy.People), tracks.Select(track => track.Key));
            Assert.All(tracks, track =>
                Assert.Equal(Enumerable.Range(0, track.Count()), track.Select(position => position.Frame)));
            Assert.All(tracks.SelectMany(track => track.Zip(track.Skip(1))), move =>
                Assert.True(IsOpenWay(move.First.Column, move.First.Row, move.Second.Column, move.Second.Row), $"{move}"));
            if (replay.Stored!.Status == ReplicationStatus.Complete)
            {
                var ends = tracks.Select(track => ReplayStudy.Map[track.Last().Row][track.Last().Column]).ToList();
                Assert.Equal(replay.Stored.ExitCounts, "AB".Select(exit => ends.Count(end => end == exit)));
            }
        }
    }

    [Fact]
    public void The_check_of_moves_sees_walls()
    {
        Assert.False(IsOpenWay(6, 2, 8, 2));
        Assert.False(IsOpenWay(4, 3, 3, 4));
        Assert.True(IsOpenWay(1, 1, 3, 2));
    }

    [Fact]
    public async Task PedPy_text_has_two_header_lines_and_metres_with_y_upwards()
    {
        var lines = File.ReadAllLines(study.Write(await study.Replay("floor-field"), ".txt"));

        Assert.Equal(["# framerate: 3.3333", "# id frame x/m y/m z/m"], lines.Take(2));
        Assert.All(lines.Skip(2), line => Assert.Matches(@"^\d+ \d+ \d+(\.\d)? \d+(\.\d)? 0$", line));
        Assert.Contains(lines, line => line.EndsWith(" 3 0.2 0", StringComparison.Ordinal));
    }

    [Fact]
    public async Task JuPedSim_file_has_the_same_positions_inside_one_polygon()
    {
        var replay = await study.Replay("floor-field");
        using var database = new SqliteConnection($"Data Source={study.Write(replay, ".sqlite")};Pooling=False");
        database.Open();
        List<string> Rows(string sql)
        {
            using var command = new SqliteCommand(sql, database);
            using var reader = command.ExecuteReader();
            return [.. reader.Cast<System.Data.IDataRecord>()
                .Select(row => string.Join(' ', Enumerable.Range(0, row.FieldCount).Select(row.GetValue)))];
        }

        Assert.Equal(File.ReadLines(study.Write(replay, ".txt")).Skip(2),
            Rows("SELECT id, frame, pos_x, pos_y, 0 FROM trajectory_data"));
        Assert.Equal(
            [$"fps {1 / 0.3}", "version 2", "xmax 7.2", "xmin 0.4", "ymax 2.8", "ymin 0"],
            Rows("SELECT key, value FROM metadata ORDER BY key"));
        Assert.Equal(
            Rows("SELECT DISTINCT frame FROM trajectory_data ORDER BY 1"),
            Rows("SELECT frame FROM frame_data JOIN geometry ON hash = geometry_hash ORDER BY 1"));
        Assert.Equal(["0", "1"], Rows("SELECT DISTINCT round(ori_x * ori_x + ori_y * ori_y, 4) FROM trajectory_data ORDER BY 1"));

        var area = Assert.IsType<Polygon>(new WKTReader().Read(Assert.Single(Rows("SELECT wkt FROM geometry"))));
        Assert.True(area.IsValid);
        Assert.Equal((string.Concat(ReplayStudy.Map).Count(".>AB".Contains) - 1) * 0.16, area.Area, precision: 9);
        Assert.All(Rows("SELECT DISTINCT pos_x, pos_y FROM trajectory_data"), point =>
            Assert.True(area.Contains(new WKTReader().Read($"POINT ({point})"))));
    }

    [Fact]
    public async Task Png_frames_show_people_where_they_are_and_replace_only_earlier_frames()
    {
        var replay = await study.Replay("floor-field");
        var folder = study.Write(replay, "", every: 4);
        File.WriteAllText(Path.Combine(folder, "notes.txt"), "mine");

        ReplayTarget.Of(folder).Write(replay, every: 10, Assert.Fail, CancellationToken.None);

        var frames = Enumerable.Range(0, ((replay.Result.Steps + 9) / 10) + 1).Select(frame => $"frame-{frame:D6}.png");
        Assert.Equal([.. frames, "notes.txt"], Directory.GetFiles(folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        var picture = ImageResult.FromMemory(
            File.ReadAllBytes(Path.Combine(folder, "frame-000001.png")), ColorComponents.RedGreenBlue);
        var size = picture.Width / ReplayStudy.Map[0].Length;
        var dots =
            from row in Enumerable.Range(0, ReplayStudy.Map.Length)
            from column in Enumerable.Range(0, ReplayStudy.Map[0].Length)
            let at = 3 * ((((row * size) + (size / 2)) * picture.Width) + (column * size) + (size / 2))
            where AnimationPalette.People.Take(2)
                .Contains(new Colour(picture.Data[at], picture.Data[at + 1], picture.Data[at + 2]))
            select (column, row);
        Assert.Equal(study.Inside(replay).Where(position => position.Frame == 10)
            .Select(position => (position.Column, position.Row)).Order(), dots.Order());
    }

    // Whether straight steps, each towards the end, lead there over open cells.
    private static bool IsOpenWay(int column, int row, int toColumn, int toRow) =>
        !"#%".Contains(ReplayStudy.Map[row][column])
        && ((column, row) == (toColumn, toRow)
            || (column != toColumn && IsOpenWay(column + Math.Sign(toColumn - column), row, toColumn, toRow))
            || (row != toRow && IsOpenWay(column, row + Math.Sign(toRow - row), toColumn, toRow)));
}
