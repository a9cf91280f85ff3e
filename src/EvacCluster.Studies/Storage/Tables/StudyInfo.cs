using EvacCluster.Protocol;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>What a store knows of the study that was last run in it, and the version of the program that ran it.</summary>
internal sealed record StudyInfo(
    string Name, ulong Seed, ReplicationRule Replications, IReadOnlyList<string> SweptNames, int PointCount, string Version)
{
    public StudyQuestions Questions { get; init; } = new();
}
