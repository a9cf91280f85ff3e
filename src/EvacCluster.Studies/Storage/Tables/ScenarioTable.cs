using System.Globalization;
using System.Security.Cryptography;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Storage.Sqlite;
using Google.Protobuf;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>
/// Every scenario that was ever part of the study, with its plan and the names of its metrics. Nothing is removed.
/// </summary>
internal sealed class ScenarioTable(Database database)
{
    /// <summary>The key of a point's scenario, and whether the store is seeing it for the first time.</summary>
    public (long Key, bool IsNew) Add(StudyPoint point, long layout, ulong studySeed)
    {
        using var insert = database.Prepare("INSERT OR IGNORE INTO scenarios VALUES (NULL, ?, ?, ?, ?, ?, ?)");
        var isNew = insert.Bind(point.Id).Bind(layout).Bind(studySeed.ToString(CultureInfo.InvariantCulture))
            .BindOptional(point.Scenario.StepSeconds).BindOptional(point.Scenario.DurationSteps)
            .Bind(point.Data.ToByteArray()).Run();
        return (isNew ? database.LastKey : KeyOf(point.Id)!.Value, isNew);
    }

    /// <summary>The key of what a point shares with many others: its plan, model and columns.</summary>
    public long AddLayout(StudyPoint point)
    {
        var (data, plan) = (point.Data, point.Scenario.Plan);
        var metrics = TextList.Encode(data.MetricNames);
        using var known = database.Prepare("SELECT layout FROM layouts WHERE plan = ? AND model = ? AND metric_names = ?");
        if (known.Bind(data.PlanHash).Bind(data.Model).Bind(metrics).Step())
        {
            return known.Long(0);
        }

        using var insertPlan = database.Prepare("INSERT OR IGNORE INTO plans VALUES (?, ?)");
        insertPlan.Bind(data.PlanHash).Bind(PlanCodec.Encode(plan).ToByteArray()).Run();
        using var insert = database.Prepare("INSERT INTO layouts VALUES (NULL, ?, ?, ?, ?)");
        insert.Bind(data.PlanHash).Bind(data.Model).Bind(TextList.Encode(plan.Exits.Select(exit => exit.Name))).Bind(metrics)
            .Run();
        return database.LastKey;
    }

    public long? KeyOf(string pointId)
    {
        using var row = database.Prepare("SELECT scenario FROM scenarios WHERE point_id = ?");
        return row.Bind(pointId).Step() ? row.Long(0) : null;
    }

    public (string PointId, ScenarioData Data) Read(long key, ulong studySeed)
    {
        using var row = database.Prepare("SELECT point_id, data FROM scenarios WHERE scenario = ?");
        return row.Bind(key).Step() && (row.Text(0), row.Message(1, ScenarioData.Parser)) is var (id, data)
            && ContentHash.PointId(data, studySeed) == id
                ? (id, data)
                : throw database.Damaged($"scenario {key} is missing or changed");
    }

    public PlanData Plan(string hash)
    {
        using var row = database.Prepare("SELECT data FROM plans WHERE hash = ?");
        return row.Bind(hash).Step()
            && Convert.ToHexStringLower(SHA256.HashData(row.Bytes(0))).StartsWith(hash, StringComparison.Ordinal)
            ? PlanData.Parser.ParseFrom(row.Bytes(0))
            : throw database.Damaged($"plan {hash} is missing or changed");
    }
}
