using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Who knows which exit. It is drawn for each person and exit when it is asked for, and so takes no memory.</summary>
internal sealed class Knowledge(Scenario scenario, Roster roster)
{
    private const Purpose KnowledgeDraw = Purpose.Own + 6;

    // For each group, the share that knows each exit; null where all know all.
    private readonly double[]?[] shares = Array.ConvertAll(roster.Groups, group =>
        group.Population >= 0 && scenario.Populations[group.Population].Knows is [_, ..] known
            ? scenario.Plan.Exits.Select(exit => known.FirstOrDefault(entry => entry.Exit == exit.Name)?.Share ?? 1).ToArray()
            : null);

    private readonly int exitCount = scenario.Plan.Exits.Count;
    private RandomStream random;

    public bool IsComplete { get; } = scenario.Populations.All(population => population.Knows.Count == 0);

    public void Start(ulong seed) => random = new RandomStream(seed, 0, KnowledgeDraw);

    /// <summary>Everybody knows an exit that was opened during the run, which is given as -1.</summary>
    public bool Knows(int person, int exit) => IsComplete || exit < 0 || shares[roster.GroupOf(person)] is not { } known
        || random.Uniform(((long)person * exitCount) + exit) < known[exit];
}
