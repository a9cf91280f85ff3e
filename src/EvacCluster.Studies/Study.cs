using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;

namespace EvacCluster.Studies;

/// <summary>A checked study. Its points are made on demand, so a million of them cost no memory.</summary>
internal sealed record Study
{
    /// <summary>The user's text: never a path as it stands.</summary>
    public required string Name { get; init; }

    public required ulong Seed { get; init; }

    public required ReplicationRule Replications { get; init; }

    /// <summary>The names in <c>sweep</c>, in order; the last varies fastest.</summary>
    public IReadOnlyList<string> SweptNames { get; init; } = [];

    public required int PointCount { get; init; }

    /// <summary>Makes the point with this index, from any thread. Two points may have the same id.</summary>
    public required Func<int, StudyPoint> PointAt { get; init; }

    /// <summary>A point's keys as written, with its case and swept values applied. Null if the study was not read.</summary>
    public Func<int, SettingTable>? SettingsAt { get; init; }

    /// <summary>What it asks beyond its grid.</summary>
    public StudyQuestions Questions { get; init; } = new();

    /// <summary>What it was read from.</summary>
    public StudyBundle Bundle { get; init; } = new();

    /// <summary>Finds a fire that was read for it, by its hash.</summary>
    public Func<string, SmokeField?> SmokeOf { get; init; } = _ => null;

    public IReadOnlyList<AboutLine> About { get; init; } = [];

    public IReadOnlyList<Problem> Warnings { get; init; } = [];
}
