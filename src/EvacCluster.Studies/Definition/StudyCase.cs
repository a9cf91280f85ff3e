using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>A named set of overrides.</summary>
internal sealed record StudyCase(string Name, IReadOnlyList<Assignment> Assignments)
{
    /// <summary>The one case of a study that has none.</summary>
    public static StudyCase None { get; } = new("", []);

    public static StudyCase Read(Entry entry, IReadOnlyList<Axis> axes, ProblemList problems)
    {
        var table = entry.Value is Scalar { Text: "" } ? new SettingTable([], entry.Location) : entry.Value.AsTable(entry.Key);

        // A whole goes before its parts, which it would otherwise replace.
        var assignments = table.Entries
            .SelectMany(given => problems.Try(() => ReadAssignment(given).Split()) ?? [])
            .OrderBy(assignment => assignment.Path.Depth)
            .ToList();
        for (var index = 0; index < assignments.Count; index++)
        {
            var assignment = assignments[index];
            var (name, location) = (assignment.Path.Name, assignment.Value.Location);
            if (assignments.Take(index).FirstOrDefault(earlier => earlier.Sets(assignment.Path)) is { } rival)
            {
                problems.Add(
                    Problem.Error(location, $"Case '{entry.Key}' has both '{rival.Path.Name}' and '{name}'.", "Keep one."));
            }

            if (axes.FirstOrDefault(axis => assignment.Sets(axis.Path)) is { } swept)
            {
                problems.Add(Problem.Error(
                    location,
                    $"Case '{entry.Key}' sets '{name}', and the sweep sets '{swept.Path.Name}'.",
                    "Remove it from one of the two."));
            }
        }

        return new StudyCase(entry.Key, assignments);
    }

    public SettingTable ApplyTo(SettingTable scenario)
    {
        // One model's parameters mean nothing to another.
        if (Assignments.Any(assignment => assignment.Path.Root == "model"))
        {
            scenario = scenario.Without("parameters");
        }

        foreach (var (path, value) in Assignments)
        {
            scenario = path.Set(scenario, value);
        }

        return scenario;
    }

    private static Assignment ReadAssignment(Entry entry)
    {
        var path = SettingPath.Parse(entry.Key, entry.Location);
        if (StudyKeys.All.Contains(path.Root))
        {
            throw new InputException(
                entry.Location, $"A case cannot set '{path.Root}', which holds for the whole study.", "Move it to the top.");
        }

        return new Assignment(path, entry.Value);
    }
}
