using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EvacCluster.Model.Buildings;
using EvacCluster.Studies.Storage.Sqlite;
using NetTopologySuite.Geometries;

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
          pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL, pos_z REAL NOT NULL);
        CREATE INDEX frame_id_idx ON trajectory_data (frame, id);
        CREATE TABLE metadata (key TEXT NOT NULL PRIMARY KEY, value TEXT NOT NULL);
        CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
        CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);
        """;

    /// <returns>Why PedPy would refuse the file's walkable area; null if it takes it.</returns>
    public static string? Write(Replay replay, Stream output, CancellationToken cancellation)
    {
        // SQLite writes only to files of its own.
        var draft = Path.GetTempFileName();
        try
        {
            string? objection = null;
            using (var database = new Database(draft))
            {
                database.Execute(Tables);
                database.InTransaction(() =>
                {
                    var walkable = new WalkableArea(replay.Scenario);
                    var lastFrame = AddPositions(database, replay, walkable, cancellation);
                    var area = walkable.ToGeometry();
                    if (replay.Scenario.Plan.Building is { HasStoreys: true } building)
                    {
                        var floors = StoreyAreas.Of(area, building);
                        AddStoreys(database, building, floors);
                        area = StoreyAreas.Footprint(floors, building);
                    }

                    AddGeometry(database, replay, area, lastFrame);
                    objection = WalkableArea.ObjectionTo(area);
                });
            }

            using var whole = File.OpenRead(draft);
            whole.CopyTo(output);
            return objection;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // People face the way of their last move; before their first, the orientation is (0, 0).
    private static int AddPositions(Database database, Replay replay, WalkableArea area, CancellationToken cancellation)
    {
        using var insert = database.Prepare("INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?, ?)");
        var lastFrame = 0;
        foreach (var position in Trajectory.Of(replay, cancellation))
        {
            var (at, facing) = (position.At, Trajectory.Tidy((position.At - position.From).Unit));
            area.Include(position.OnSheet);
            lastFrame = position.Frame;
            insert.Bind(position.Frame).Bind(position.Id)
                .BindOptional(at.X).BindOptional(at.Y).BindOptional(facing.X).BindOptional(facing.Y)
                .BindOptional(position.Elevation).Run();
        }

        return lastFrame;
    }

    private static void AddStoreys(Database database, Building building, Geometry[] floors)
    {
        database.Execute("CREATE TABLE storeys (name TEXT NOT NULL, elevation REAL NOT NULL, wkt TEXT NOT NULL)");
        using var insert = database.Prepare("INSERT INTO storeys VALUES (?, ?, ?)");
        foreach (var (storey, floor) in building.Storeys.Zip(floors))
        {
            insert.Bind(storey.Name).BindOptional(storey.Elevation).Bind(floor.AsText()).Run();
        }
    }

    private static void AddGeometry(Database database, Replay replay, Geometry area, int lastFrame)
    {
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
