using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>Trajectories as JuPedSim's SQLite file of version 2, the last whose geometry PedPy reads.</summary>
internal static class JuPedSimDatabase
{
    /// <summary>Stands in the file's first page, and tells an earlier replay from JuPedSim's own results.</summary>
    public const string Mark = "/* a replay by EvacCluster */";

    private const string Tables = $"""
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        CREATE TABLE trajectory_data ( {Mark}
          frame INTEGER NOT NULL, id INTEGER NOT NULL,
          pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL);
        CREATE INDEX frame_id_idx ON trajectory_data (frame, id);
        CREATE TABLE metadata (key TEXT NOT NULL PRIMARY KEY, value TEXT NOT NULL);
        CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
        CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);
        """;

    public static void Write(Replay replay, Stream output, CancellationToken cancellation)
    {
        // SQLite writes only to files of its own.
        var draft = Path.GetTempFileName();
        try
        {
            using (var database = new Database(draft))
            {
                database.Execute(Tables);
                database.InTransaction(() =>
                    AddGeometry(database, replay, lastFrame: AddPositions(database, replay, cancellation)));
            }

            using var whole = File.OpenRead(draft);
            whole.CopyTo(output);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // People face the way of their last move; before their first, the orientation is (0, 0).
    private static int AddPositions(Database database, Replay replay, CancellationToken cancellation)
    {
        using var insert = database.Prepare("INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?)");
        var (before, lastFrame) = (new (double X, double Y, double FacingX, double FacingY)[replay.Result.People + 1], 0);
        foreach (var (frame, id, x, y) in Trajectory.Of(replay, cancellation))
        {
            var (fromX, fromY, facingX, facingY) = before[id];
            if (frame > 0 && double.Hypot(x - fromX, y - fromY) is > 0 and var length)
            {
                (facingX, facingY) = (Trajectory.Tidy((x - fromX) / length), Trajectory.Tidy((y - fromY) / length));
            }

            (before[id], lastFrame) = ((x, y, facingX, facingY), frame);
            insert.Bind(frame).Bind(id).BindOptional(x).BindOptional(y).BindOptional(facingX).BindOptional(facingY).Run();
        }

        return lastFrame;
    }

    private static void AddGeometry(Database database, Replay replay, int lastFrame)
    {
        var area = WalkableArea.Of(replay.Scenario, replay.Start().People().Select(person => person.Cell));
        var (wkt, box) = (area.AsText(), area.EnvelopeInternal);
        var hash = BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(wkt)));
        using var geometry = database.Prepare("INSERT INTO geometry VALUES (?, ?)");
        geometry.Bind(hash).Bind(wkt).Run();

        using var frames = database.Prepare("INSERT INTO frame_data VALUES (?, ?)");
        for (var frame = 0; frame <= lastFrame; frame++)
        {
            frames.Bind(frame).Bind(hash).Run();
        }

        using var metadata = database.Prepare("INSERT INTO metadata VALUES (?, ?)");
        (string Key, double Value)[] entries =
        [
            ("version", 2), ("fps", 1 / replay.Scenario.StepSeconds),
            ("xmin", box.MinX), ("xmax", box.MaxX), ("ymin", box.MinY), ("ymax", box.MaxY),
        ];
        foreach (var (key, value) in entries)
        {
            metadata.Bind(key).Bind(value.ToString(CultureInfo.InvariantCulture)).Run();
        }
    }
}
