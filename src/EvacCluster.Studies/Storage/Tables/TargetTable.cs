using EvacCluster.Protocol;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>How many replications a present scenario is to have, and how many of those are stored, and failed.</summary>
internal readonly record struct Target(
    int FirstPoint, long Scenario, int Wanted, int Done, int Failed, StopReason StopReason = default);

/// <summary>A target for each distinct scenario among the present points.</summary>
internal sealed class TargetTable(Database database)
{
    private const string Select = "SELECT first_point, scenario, wanted, done, failed FROM targets";

    public void Add(Target target)
    {
        using var insert = database.Prepare("INSERT INTO targets VALUES (?, ?, ?, ?, ?, ?)");
        insert.Bind(target.FirstPoint).Bind(target.Scenario)
            .Bind(target.Wanted).Bind(target.Done).Bind(target.Failed).Bind(StatusNames.Of(target.StopReason)).Run();
    }

    public void Update(Target target)
    {
        using var update =
            database.Prepare("UPDATE targets SET wanted = ?, done = ?, failed = ?, stop_reason = ? WHERE first_point = ?");
        update.Bind(target.Wanted).Bind(target.Done).Bind(target.Failed).Bind(StatusNames.Of(target.StopReason))
            .Bind(target.FirstPoint).Run();
    }

    public Target? Find(long scenario)
    {
        using var row = database.Prepare(Select + " WHERE scenario = ?");
        return row.Bind(scenario).Step() ? Read(row) : null;
    }

    public IEnumerable<Target> Incomplete(int fromPoint)
    {
        using var row = database.Prepare(Select + " WHERE first_point >= ? AND done < wanted ORDER BY first_point")
            .Bind(fromPoint);
        while (row.Step())
        {
            yield return Read(row);
        }
    }

    public Dictionary<StopReason, int> CountByStopReason()
    {
        using var row = database.Prepare("SELECT stop_reason, count(*) FROM targets GROUP BY stop_reason");
        var counts = new Dictionary<StopReason, int>();
        while (row.Step())
        {
            counts[StatusNames.ToStopReason(row.Text(0))] = row.Int(1);
        }

        return counts;
    }

    /// <summary>Takes failed replications out of the counts, so that they are given out again.</summary>
    public void Reopen() =>
        database.Execute("UPDATE targets SET done = done - failed, failed = 0, stop_reason = 'incomplete' WHERE failed > 0");

    private static Target Read(Statement row) => new(row.Int(0), row.Long(1), row.Int(2), row.Int(3), row.Int(4));
}
