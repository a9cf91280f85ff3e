using EvacCluster.Model;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Robustness;

/// <summary>
/// Runs the first replications of the leading points again with <c>queue_weight: 0</c>, and looks for a reversal. The work is
/// counted in person-steps and not in seconds, so that every machine gives the same answer.
/// </summary>
internal sealed class NearestExitTrial(
    StoredStudy study, ComparisonCriteria criteria, CancellationToken cancellation, long budget = NearestExitTrial.Budget)
{
    private const long Budget = 30_000_000;
    private const int MostPoints = 4;

    // With fewer pairs, even a difference that is the same in every pair could be chance.
    private const int FewestRuns = 10;
    private const int MostRuns = 20;

    // Runs with long queues take longer than the stored ones, from which their cost is foreseen.
    private const int Margin = 2;

    // An allowance for preparing the plan, which is most of the work where it is large and nearly empty.
    private const int StepsPerCell = 20;

    private const string Untried = "Whether the ranking turns on queue_weight was not tried, since ";
    private const string Remedy = " To find out, run the study with --set 'queue_weight=[0, 0.25]'.";

    /// <param name="ranked">Calibrated points, the best first.</param>
    /// <returns>Null where the weight has no order to change.</returns>
    public QueueWeightFinding? Run(IReadOnlyList<PointSummary> ranked)
    {
        List<Entrant> entrants = ranked.Count < 2 ? [] : [.. ranked.Take(MostPoints).Select(point => new Entrant(study, point))];
        if (!entrants.Exists(entrant => entrant.MayTurn(surveysWays: entrant.Cost <= budget)))
        {
            return null;
        }

        if (!study.IsFinished || !entrants.TrueForAll(entrant => entrant.IsOfToday))
        {
            return new(QueueWeightStatus.NotTried, Untried
                + (study.IsFinished ? "another revision of the model made these results." : "the study is not finished."));
        }

        while (entrants.Sum(entrant => entrant.Cost) > budget)
        {
            entrants.RemoveAt(entrants.Count - 1);
        }

        // Runs beyond the fewest are not worth a wait.
        var (runs, spent) = (0, 0L);
        for (; entrants.Count > 1 && runs < MostRuns && spent < (runs < FewestRuns ? budget : budget / 8); runs++)
        {
            spent += entrants.Sum(entrant => entrant.RunNext(cancellation));
        }

        return runs < FewestRuns
            ? new(QueueWeightStatus.TooCostly, $"{Untried}running the leading points again is too costly.{Remedy}")
            : Judge(entrants, runs) with { Reruns = runs };
    }

    private QueueWeightFinding Judge(List<Entrant> entrants, int runs)
    {
        var again = entrants.ConvertAll(entrant => entrant.Summarize());
        var values = entrants.ConvertAll(entrant => PointRuns.Of(entrant.Results, entrant.Metrics, criteria.Metric));
        var risk = Comparison.RiskOf(entrants.Count * (entrants.Count - 1) / 2, again);
        for (var ahead = 0; ahead < entrants.Count; ahead++)
        {
            for (var behind = ahead + 1; behind < entrants.Count; behind++)
            {
                if (Contrast.Of(values[behind], values[ahead], criteria, risk, study.Info.Seed).Verdict == Verdict.Better)
                {
                    return QueueWeightFinding.Reversal(
                        new(null, entrants[ahead].Stored, entrants[behind].Stored),
                        new(0, again[behind], again[ahead]),
                        isClear: true,
                        criteria,
                        point => $"point {point.Point} ({AnswerText.Describe(point.Case, study.Info.SweptNames, point.Values)})");
                }
            }
        }

        return new(
            QueueWeightStatus.Holds,
            $"With queue_weight 0, where everybody takes the nearest exit, {runs} paired runs do not reverse the order of the "
            + $"{entrants.Count} leading calibrated points by more than noise.");
    }

    /// <summary>A leading point, and its runs without any weight on queues.</summary>
    private sealed class Entrant
    {
        private readonly ScenarioData data;
        private readonly UncertainScenario draws;
        private readonly Plan plan;
        private readonly Func<string, SmokeField> smokeOf;
        private readonly ulong studySeed;
        private Simulation? simulation;

        public Entrant(StoredStudy study, PointSummary stored)
        {
            var point = study.PointAt(stored.Point);
            (Stored, Metrics, studySeed) = (stored, point.Metrics, study.Info.Seed);
            (data, plan) = (study.ScenarioOf(point), PlanCodec.Decode(study.PlanOf(point)));
            (draws, smokeOf) = (new UncertainScenario(data, studySeed), study.SmokeOf);
        }

        public PointSummary Stored { get; }

        public PointMetrics Metrics { get; }

        public List<ReplicationResult> Results { get; } = [];

        public bool IsOfToday => ModelCatalog.Find(data.Model)?.Revision == data.ModelRevision;

        /// <summary>The person-steps that the fewest runs are expected to take.</summary>
        public double Cost =>
            (Margin * FewestRuns * Stored.Find("person_steps")!.Mean) + ((double)StepsPerCell * plan.Cells.Length);

        /// <summary>Whether people weigh queues, and have more than one exit or way to choose from.</summary>
        public bool MayTurn(bool surveysWays) => Enumerable.Range(0, data.Uncertainty is null ? 1 : FewestRuns)
            .Select(replication => draws.Draw(replication).Data)
            .Any(drawn => WeightIn(drawn)?.Number > 0 && (drawn.OpenExits.Count > 1 || (surveysWays && IsOfToday
                ? RouteMap.Of(ScenarioCodec.Decode(drawn, plan, smokeOf)).Choices.Exits.Length > 1
                : drawn.Doors.Count > 0)));

        /// <returns>The person-steps that it took.</returns>
        public long RunNext(CancellationToken cancellation)
        {
            var (drawn, seed) = (draws.Draw(Results.Count), Seeds.Of(studySeed, Results.Count));
            if (simulation is null || data.Uncertainty is not null)
            {
                var nearest = drawn.Data.Clone();
                WeightIn(nearest)!.Number = 0;
                var scenario = ScenarioCodec.Decode(nearest, plan, smokeOf);
                simulation = scenario.Model.Create(scenario);
            }

            Results.Add(drawn.AddValuesTo(ResultCodec.Encode(Results.Count, seed, simulation.Run(seed, cancellation))));
            return Results[^1].PersonSteps;
        }

        public PointSummary Summarize()
        {
            var summary = PointStatistics.Summarize(Metrics, Results);
            summary.Point = Stored.Point;
            return summary;
        }

        private static ParameterData? WeightIn(ScenarioData scenario) =>
            scenario.Parameters.FirstOrDefault(parameter => parameter.Name == CalibratedParameters.QueueWeight.Name);
    }
}
