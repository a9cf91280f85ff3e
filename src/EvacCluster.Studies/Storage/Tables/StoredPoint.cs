using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>One of the study's present points, as the store has it.</summary>
internal sealed record StoredPoint
{
    public required int Index { get; init; }

    public required string Id { get; init; }

    /// <summary>An earlier point has the same id.</summary>
    public required bool IsRepeat { get; init; }

    public required string Case { get; init; }

    public required IReadOnlyList<string> Values { get; init; }

    /// <inheritdoc cref="StudyPoint.TypedValues"/>
    public string TypedValues { get; init; } = "";

    /// <summary>In seconds.</summary>
    public double? TimeLimit { get; init; }

    /// <summary>See <see cref="StudyPoint.Unplaced"/>. Null in a store that did not keep it.</summary>
    public int? Unplaced { get; init; }

    public required string Model { get; init; }

    public required string PlanHash { get; init; }

    public required PointMetrics Metrics { get; init; }

    public required bool HasFixedDuration { get; init; }

    /// <summary>The replications wanted so far.</summary>
    public required int Wanted { get; init; }

    public required StopReason StopReason { get; init; }

    /// <summary>Its row in the table of scenarios. Points with one id share it.</summary>
    public required long Scenario { get; init; }
}
