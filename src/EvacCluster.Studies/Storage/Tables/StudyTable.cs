using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Storage.Sqlite;
using Google.Protobuf;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>The counts of the whole study. Those of points not yet listed are planned at the rule's least.</summary>
internal readonly record struct Totals(int Listed, long Planned, long Done, long Failed);

/// <summary>The single rows of <c>study</c> and <c>progress</c>.</summary>
internal sealed class StudyTable(Database database)
{
    private static readonly string Version = typeof(StudyTable).Assembly.GetName().Version!.ToString(3);

    public void Replace(Study study, string fingerprint)
    {
        database.Execute("DELETE FROM study; DELETE FROM progress; INSERT INTO progress VALUES (0, 0, 0, 0)");
        var rule = study.Replications;
        using var insert = database.Prepare("INSERT INTO study VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '')");
        insert.Bind(study.Name).Bind(study.Seed.ToString(CultureInfo.InvariantCulture)).Bind(TextList.Encode(study.SweptNames))
            .Bind(study.PointCount).Bind(rule.Min).Bind(rule.Max).BindOptional(rule.Precision).Bind(StatusNames.Of(rule.Of))
            .Bind(Version).Bind(fingerprint).Bind(BundledFires.WithoutFields(study.Bundle).ToByteArray())
            .Bind(study.Questions.ToByteArray()).Run();
        new FireTable(database).Replace(study.Bundle);
        new NoteTables(database).Replace(study);
    }

    public StudyInfo Read()
    {
        using var row = database.Prepare($"""
            SELECT name, seed, min_replications, max_replications, precision, precision_of, swept_names, point_count, version,
              {(database.Format < 2 ? "NULL" : "questions")}
            FROM study
            """);
        if (!row.Step() || !ulong.TryParse(row.Bytes(1), CultureInfo.InvariantCulture, out var seed))
        {
            throw database.Damaged("its study is missing");
        }

        var estimate = row.Text(5) == StatusNames.Of(Estimate.Mean) ? Estimate.Mean : Estimate.P95;
        var rule = new ReplicationRule(row.Int(2), row.Int(3), row.IsNull(4) ? null : row.Real(4), estimate);
        return new StudyInfo(row.Text(0), seed, rule, row.Texts(6), row.Int(7), row.Text(8))
        {
            Questions = row.Message(9, StudyQuestions.Parser),
        };
    }

    public string? Fingerprint()
    {
        using var row = database.Prepare("SELECT fingerprint FROM study");
        return row.Step() ? row.Text(0) : null;
    }

    public StudyBundle Bundle()
    {
        using var row = database.Prepare("SELECT bundle FROM study");
        row.Step();
        return row.Message(0, StudyBundle.Parser);
    }

    public Totals ReadTotals()
    {
        using var row = database.Prepare("SELECT listed, planned, done, failed FROM progress");
        return row.Step()
            ? new(row.Int(0), row.Long(1), row.Long(2), row.Long(3))
            : throw database.Damaged("its progress is missing");
    }

    public void Write(Totals totals)
    {
        using var update = database.Prepare("UPDATE progress SET listed = ?, planned = ?, done = ?, failed = ?");
        update.Bind(totals.Listed).Bind(totals.Planned).Bind(totals.Done).Bind(totals.Failed).Run();
    }
}
