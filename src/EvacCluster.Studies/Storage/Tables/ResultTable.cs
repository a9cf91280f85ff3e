using System.Buffers.Binary;
using System.Numerics;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Storage.Sqlite;
using Google.Protobuf;

namespace EvacCluster.Studies.Storage.Tables;

internal enum Addition
{
    New,
    Repeated,
    InPlaceOfFailure,
}

/// <summary>Every result, once, with the node that made it. In SQL, status 1 is complete and 4 is failed.</summary>
internal sealed class ResultTable(Database database)
{
    private const string Values = " INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private byte[] buffer = new byte[256];

    public long AddNode(string name)
    {
        using var known = database.Prepare("SELECT node FROM nodes WHERE name = ?");
        if (known.Bind(name).Step())
        {
            return known.Long(0);
        }

        using var insert = database.Prepare("INSERT INTO nodes VALUES (NULL, ?)");
        insert.Bind(name).Run();
        return database.LastKey;
    }

    /// <exception cref="LedgerException">The store has another result for that replication.</exception>
    public Addition Add(long scenario, long node, ReplicationResult result, CompletedBatch batch)
    {
        var size = result.CalculateSize();
        buffer = size > buffer.Length ? new byte[2 * size] : buffer;
        var data = buffer.AsSpan(0, size);
        result.WriteTo(data);
        if (Insert("INSERT OR IGNORE" + Values, scenario, node, result, data))
        {
            return Addition.New;
        }

        var (stored, storedBy) = Find(scenario, result.Replication) ?? throw database.Damaged("a result is out of order");
        if (result.Status == ReplicationStatus.Failed || data.SequenceEqual(stored.ToByteArray()))
        {
            return Addition.Repeated;
        }

        if (stored.Status != ReplicationStatus.Failed)
        {
            throw new LedgerException(
                $"Replication {result.Replication} of point {batch.PointId} has two different results: one from node " +
                $"'{storedBy}' ({stored.Steps} steps) and one from node '{batch.Node}' ({result.Steps} steps). The same seed " +
                "must give the same result, so one of these machines or its program is faulty. Find out which, and run the " +
                "study into a new folder.");
        }

        Insert("REPLACE" + Values, scenario, node, result, data);
        return Addition.InPlaceOfFailure;
    }

    public void RemoveFailures() => database.Execute("DELETE FROM results INDEXED BY failures WHERE status = 4");

    public (ReplicationResult Result, string Node)? Find(long scenario, int replication)
    {
        using var row = database.Prepare("""
            SELECT replication, checksum, data, name FROM results JOIN nodes USING (node) WHERE scenario = ? AND replication = ?
            """);
        return row.Bind(scenario).Bind(replication).Step() ? (Decode(row), row.Text(3)) : null;
    }

    /// <summary>Replications from 0 up to the end or the first gap. What lies past a gap would favour the quick runs.</summary>
    public IEnumerable<ReplicationResult> Read(long scenario, int end)
    {
        using var row =
            database.Prepare("SELECT replication, checksum, data FROM results WHERE scenario = ? ORDER BY replication")
            .Bind(scenario);
        for (var next = 0; next < end && row.Step() && row.Int(0) == next; next++)
        {
            yield return Decode(row);
        }
    }

    /// <summary>The steps of the replications before <paramref name="end"/>; infinite for a run that is not complete.</summary>
    public IEnumerable<double> Durations(long scenario, int end)
    {
        using var row =
            database.Prepare("SELECT iif(status = 1, steps, 9e999) FROM results WHERE scenario = ? AND replication < ?")
            .Bind(scenario).Bind(end);
        while (row.Step())
        {
            yield return row.Real(0);
        }
    }

    /// <summary>How each of a point's wanted replications ended, in order.</summary>
    public IEnumerable<RunOutcome> Outcomes(StoredPoint point)
    {
        using var row = database
            .Prepare("SELECT status, steps, deaths FROM results WHERE scenario = ? AND replication < ? ORDER BY replication")
            .Bind(point.Scenario).Bind(point.Wanted);
        while (row.Step())
        {
            var status = (ReplicationStatus)row.Int(0);
            var seconds = status == ReplicationStatus.Complete ? point.Metrics.Seconds(row.Int(1)) : double.PositiveInfinity;
            yield return new RunOutcome(row.Int(2), status == ReplicationStatus.Unfinished, seconds);
        }
    }

    public (int Stored, int Failed) Count(long scenario, int first, int end)
    {
        using var row = database.Prepare("""
            SELECT (SELECT count(*) FROM results WHERE scenario = ?1 AND replication >= ?2 AND replication < ?3),
              (SELECT count(*) FROM results INDEXED BY failures
                WHERE status = 4 AND scenario = ?1 AND replication >= ?2 AND replication < ?3)
            """);
        row.Bind(scenario).Bind(first).Bind(end).Step();
        return (row.Int(0), row.Int(1));
    }

    /// <summary>The ranges that a target lacks, in order. A crash leaves them near the end, so the search starts there.</summary>
    public Stack<(int First, int Count)> Gaps(Target target)
    {
        var gaps = new Stack<(int, int)>();
        using var row = database.Prepare(
            "SELECT replication FROM results WHERE scenario = ? AND replication < ? ORDER BY replication DESC");
        row.Bind(target.Scenario).Bind(target.Wanted);
        for (var (end, missing) = (target.Wanted, target.Wanted - target.Done); missing > 0 && end > 0;)
        {
            var first = target.Done > 0 && row.Step() ? row.Int(0) + 1 : 0;
            if (first < end)
            {
                gaps.Push((first, end - first));
            }

            (missing, end) = (missing - (end - first), first - 1);
        }

        return gaps;
    }

    // CRC-32C. SQLite notices a broken page, but not a changed bit inside a value.
    private static int Checksum(ReadOnlySpan<byte> data)
    {
        var sum = uint.MaxValue;
        for (; data.Length >= sizeof(ulong); data = data[sizeof(ulong)..])
        {
            sum = BitOperations.Crc32C(sum, BinaryPrimitives.ReadUInt64LittleEndian(data));
        }

        foreach (var rest in data)
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return (int)~sum;
    }

    private bool Insert(string sql, long scenario, long node, ReplicationResult result, ReadOnlySpan<byte> data)
    {
        using var insert = database.Prepare(sql);
        return insert.Bind(scenario).Bind(result.Replication).Bind(node).Bind((int)result.Status).Bind(result.Steps)
            .Bind(result.Evacuated).Bind(result.Deaths).Bind(Checksum(data)).Bind(data).Run();
    }

    private ReplicationResult Decode(Statement row)
    {
        var data = row.Bytes(2);
        return Checksum(data) == row.Int(1)
            ? ReplicationResult.Parser.ParseFrom(data)
            : throw database.Damaged($"a result of replication {row.Int(0)} does not match its checksum");
    }
}
