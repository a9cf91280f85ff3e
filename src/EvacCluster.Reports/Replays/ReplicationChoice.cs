using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Protocol;

namespace EvacCluster.Reports.Replays;

/// <summary>Reads the value of <c>--replication</c>: a number, <c>worst</c> or <c>median</c>.</summary>
internal static class ReplicationChoice
{
    public const string Worst = "worst";
    public const string Median = "median";

    public static Location Flag { get; } = new("--replication");

    /// <summary>Runs are ordered by deaths, then by people left inside, then by time. Of equal runs the first is taken.</summary>
    public static int Find(string choice, IEnumerable<ReplicationResult> results)
    {
        if (int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < Limits.Replications)
        {
            return number;
        }

        if (choice is not (Worst or Median))
        {
            throw new InputException(
                Flag, $"'{choice}' names no replication.", $"Give a number from 0, '{Worst}' or '{Median}'.");
        }

        // Counting equal outcomes keeps the memory small for any number of runs.
        var outcomes = new SortedDictionary<(int Deaths, int Inside, int Steps), (int First, long Count)>();
        foreach (var result in results.Where(result => result.Status != ReplicationStatus.Failed))
        {
            var outcome = (result.Deaths, result.People - result.Evacuated - result.Sheltered - result.Deaths, result.Steps);
            var (first, count) = outcomes.GetValueOrDefault(outcome, (result.Replication, 0));
            outcomes[outcome] = (first, count + 1);
        }

        var total = outcomes.Values.Sum(equal => equal.Count);
        var rank = choice == Worst ? total : (total + 1) / 2;
        foreach (var (first, count) in outcomes.Values)
        {
            if ((rank -= count) <= 0)
            {
                return first;
            }
        }

        throw new InputException(Flag, $"The point has no results, so none is the {choice}.", "Run the study, or give a number.");
    }
}
