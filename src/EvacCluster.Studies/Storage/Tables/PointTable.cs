using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>The study's present points, in order.</summary>
internal sealed class PointTable(Database database)
{
    private readonly Dictionary<long, Layout> layouts = [];

    public void Clear() => database.Execute("DELETE FROM points; DELETE FROM targets");

    public void Add(StudyPoint point, int index, long scenario)
    {
        using var insert = database.Prepare("INSERT INTO points VALUES (?, ?, ?, ?, ?, ?, ?)");
        insert.Bind(index).Bind(scenario).Bind(point.Case).Bind(TextList.Encode(point.Values))
            .BindOptional(point.TimeLimit).Bind(point.TypedValues).Bind(point.Unplaced).Run();
    }

    /// <summary>
    /// The points from <paramref name="first"/> up to, but without, <paramref name="end"/>. All must be listed.
    /// </summary>
    public IEnumerable<StoredPoint> Read(int first, int end)
    {
        using var row = database.Prepare($"""
            SELECT point, point_id, case_name, swept_values, layout, step_seconds, duration_steps, wanted, stop_reason, scenario,
              first_point, {(database.Format < 2 ? "NULL, ''" : "time_limit, typed_values")},
              {(database.Format < 3 ? "NULL" : "people_unplaced")}
            FROM points CROSS JOIN scenarios USING (scenario) CROSS JOIN targets USING (scenario) WHERE point >= ? ORDER BY point
            """).Bind(first);
        for (var index = first; index < end; index++)
        {
            if (!row.Step() || row.Int(0) != index)
            {
                throw database.Damaged($"point {index} is missing");
            }

            var layout = LayoutOf(row.Long(4));
            yield return new StoredPoint
            {
                Index = index,
                Id = row.Text(1),
                IsRepeat = row.Int(10) != index,
                Case = row.Text(2),
                Values = row.Texts(3),
                TimeLimit = row.IsNull(11) ? null : row.Real(11),
                TypedValues = row.Text(12),
                Unplaced = row.IsNull(13) ? null : row.Int(13),
                Model = layout.Model,
                PlanHash = layout.Plan,
                Metrics = layout.Metrics with { StepSeconds = row.Real(5) },
                HasFixedDuration = !row.IsNull(6),
                Wanted = row.Int(7),
                StopReason = StatusNames.ToStopReason(row.Text(8)),
                Scenario = row.Long(9),
            };
        }
    }

    /// <summary>A point's time limit and the length of its steps, in seconds; null without a limit.</summary>
    public (double Limit, double StepSeconds)? LimitOf(int index)
    {
        using var row =
            database.Prepare("SELECT time_limit, step_seconds FROM points JOIN scenarios USING (scenario) WHERE point = ?");
        return row.Bind(index).Step() && !row.IsNull(0) ? (row.Real(0), row.Real(1)) : null;
    }

    /// <summary>Every exit of any present point, by name, and every model's own metric, in the order they first appear.</summary>
    public PointMetrics AllMetrics()
    {
        using var row = database.Prepare("""
            SELECT layout FROM targets CROSS JOIN scenarios USING (scenario) GROUP BY layout ORDER BY min(first_point)
            """);
        var (exits, own) = (new List<string>(), new List<string>());
        while (row.Step())
        {
            var metrics = LayoutOf(row.Long(0)).Metrics;
            exits.AddRange(metrics.Exits);
            own.AddRange(metrics.Own);
        }

        return new PointMetrics([.. exits.Distinct().Order(StringComparer.Ordinal)], [.. own.Distinct()], double.NaN);
    }

    private Layout LayoutOf(long key)
    {
        if (layouts.TryGetValue(key, out var known))
        {
            return known;
        }

        using var row = database.Prepare("SELECT plan, model, exit_names, metric_names FROM layouts WHERE layout = ?");
        return layouts[key] = row.Bind(key).Step()
            ? new Layout(row.Text(0), row.Text(1), new(row.Texts(2), row.Texts(3), double.NaN))
            : throw database.Damaged($"layout {key} is missing");
    }

    private sealed record Layout(string Plan, string Model, PointMetrics Metrics);
}
