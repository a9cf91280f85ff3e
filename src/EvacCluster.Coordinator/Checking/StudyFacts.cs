using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Studies;
using EvacCluster.Studies.Checking;
using EvacCluster.Studies.Questions;

namespace EvacCluster.Coordinator.Checking;

/// <summary>
/// The work that a study asks for, and the point that is shown. The property names are those of <c>evac check --json</c>.
/// </summary>
internal sealed record StudyFacts(
    string Name, ulong Seed, int Points, IReadOnlyList<string> Swept, int ReplicationsMin, int ReplicationsMax,
    int Point, string Label, string Model, int People, Trial Trial, int Threads)
{
    public double EstimateMinS => Estimate(PointsRunMin, ReplicationsMin);

    public double EstimateMaxS => Estimate(PointsRunMax, ReplicationsMax);

    /// <summary>Fewer than all points with <c>solve</c>, which tries only some of its values.</summary>
    public int PointsRunMin { get; init; } = Points;

    public int PointsRunMax { get; init; } = Points;

    /// <summary>Null where the model or the study has no such time.</summary>
    public double? LeastTimeS { get; init; }

    /// <summary>The SFPE hand calculation, wherever there is a least time.</summary>
    public double? HandTimeS { get; init; }

    public IReadOnlyList<SectionFacts> Governing { get; init; } = [];

    public static StudyFacts Of(Study study, StudyPoint point, Trial trial, LeastTime? least) =>
        new(
            study.Name,
            study.Seed,
            study.PointCount,
            study.SweptNames,
            study.Replications.Min,
            study.Replications.Max,
            point.Index,
            string.Join(
                ", ",
                study.SweptNames.Zip(point.Values, (name, value) => $"{name} {value}")
                    .Prepend(point.Case)
                    .Where(part => part != "")),
            point.Scenario.Model.Name,
            point.Scenario.HeadCount,
            trial,
            Environment.ProcessorCount)
        {
            PointsRunMin = PointsRun(study).Fewest,
            PointsRunMax = PointsRun(study).Most,
            LeastTimeS = least is null ? null : Math.Round(least.Seconds, 2),
            HandTimeS = least is null || point.Scenario.OpenExits.Length == 0
                ? null
                : Math.Round(HandCalculation.Of(point.Scenario).Seconds, 2),
            Governing = [.. (least?.Governing ?? []).Select(section => SectionFacts.Of(section, point.Scenario.Plan.Building))],
        };

    private static (int Fewest, int Most) PointsRun(Study study) =>
        study.Questions.SolveValues is > 0 and var values && ThresholdSearch.ExpectedTries(values) is var tries
            ? (study.PointCount / values * tries.Fewest, study.PointCount / values * tries.Most)
            : (study.PointCount, study.PointCount);

    private double Estimate(int points, int replications) =>
        Trial.SecondsEach * Math.Ceiling((double)points * replications / Threads);
}
