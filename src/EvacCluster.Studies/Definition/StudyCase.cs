using EvacCluster.Studies.Input;
using EvacCluster.Studies.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>A named set of overrides.</summary>
internal sealed record StudyCase(string Name, IReadOnlyList<Assignment> Assignments)
{
    /// <summary>The one case of a study that has none.</summary>
    public static StudyCase None { get; } = new("", []);

    public static StudyCase Read(Entry entry, IReadOnlyList<Axis> axes, ProblemList problems)
    {
        var table = entry.Value is Scalar { Text: "" } ? new SettingTable([], entry.Location) : entry.Value.AsTable(entry.Key);
        if (table.Entries.Where(given => StudyKeys.Crowd.Contains(given.Key.ToLowerInvariant())).ToList() is [var first, var second, ..])
        {
            problems.Add(Problem.Error(second.Location, $"Case '{entry.Key}' has both '{first.Key}' and '{second.Key}'.", "Keep one."));
        }

        var assignments = table.Entries.SelectMany(given => problems.Try(() => Flatten(given).ToList()) ?? []).ToList();
        problems.AddRange(
            from assignment in assignments
            from axis in axes
            where assignment.Path.Overlaps(axis.Path, assignment.Value)
            select Problem.Error(
                assignment.Value.Location,
                $"Case '{entry.Key}' sets '{assignment.Path.Name}', and the sweep sets '{axis.Path.Name}'.",
                "Remove it from one of the two."));
        return new StudyCase(entry.Key, assignments);
    }

    public SettingTable ApplyTo(SettingTable scenario)
    {
        // One model's parameters mean nothing to another.
        if (Assignments.Any(assignment => assignment.Path.Root == "model"))
        {
            scenario = scenario.Without("parameters");
        }

        return Assignments.Aggregate(scenario, (table, assignment) => assignment.Path.Set(table, assignment.Value));
    }

    private static IEnumerable<Assignment> Flatten(Entry entry)
    {
        var path = SettingPath.Parse(entry.Key, entry.Location);
        return StudyKeys.Study.Contains(path.Root)
            ? throw new InputException(entry.Location, $"A case cannot set '{path.Root}', which holds for the whole study.", "Move it to the top.")
            : Flatten(path, entry.Value);
    }

    // Blocks are merged key by key, so that a case can change one parameter and keep the others.
    private static IEnumerable<Assignment> Flatten(SettingPath path, Setting value) =>
        value is SettingTable { Entries.Count: > 0 } table && path.Root is "parameters" or "fire" or "exits" or "zones" or "doors"
            ? table.Entries.SelectMany(entry => Flatten(path.Child(entry.Key), entry.Value))
            : [new Assignment(path, value)];
}
