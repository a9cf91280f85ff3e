using EvacCluster.Studies.Input;
using EvacCluster.Studies.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>Cases crossed with the sweep. The case varies slowest and the last swept name fastest.</summary>
internal sealed class PointGrid
{
    private readonly SettingTable[] caseSettings;

    private PointGrid(IReadOnlyList<StudyCase> cases, IReadOnlyList<Axis> axes, SettingTable[] caseSettings)
    {
        (Cases, Axes, this.caseSettings) = (cases, axes, caseSettings);
        Count = axes.Aggregate(cases.Count, (count, axis) => count * axis.Count);
    }

    public IReadOnlyList<StudyCase> Cases { get; }

    public IReadOnlyList<Axis> Axes { get; }

    public int Count { get; }

    /// <summary>Leaves out the axes and cases that have problems, so that the rest can still be checked.</summary>
    public static PointGrid Read(SettingTable study, IReadOnlyList<Assignment> overrides, ProblemList problems)
    {
        var axes = new List<Axis>();
        foreach (var entry in problems.Try(() => study["sweep"]?.AsTable("sweep"))?.Entries ?? [])
        {
            if (problems.Try(() => Axis.Read(entry)) is not { } axis)
            {
                continue;
            }

            problems.AddRange(axes.Where(earlier => earlier.Path.Overlaps(axis.Path) && (axis.Path.IsAtRoot || earlier.Path.Root != "map" || !earlier.Path.IsAtRoot)).Select(earlier => Problem.Error(
                entry.Location, $"The sweep sets both '{earlier.Path.Name}' and '{axis.Path.Name}', which overlap.", "Keep one.")));
            axes.Add(axis);
        }

        var entries = problems.Try(() => study["cases"]?.AsTable("cases"))?.Entries ?? [];
        List<StudyCase> cases = [.. entries.Select(entry => problems.Try(() => StudyCase.Read(entry, axes, problems))).OfType<StudyCase>()];
        cases = cases.Count > 0 ? cases : [StudyCase.None];
        var count = axes.Aggregate((double)cases.Count, (product, axis) => product * axis.Count);
        if (count > Limits.Points)
        {
            throw (study["sweep"] ?? study).Error(
                FormattableString.Invariant($"The study has {count:N0} points; the limit is 1 million."), "Sweep fewer values, or split it.");
        }

        var common = study with { Entries = [.. study.Entries.Where(entry => StudyKeys.Scenario.Contains(entry.Key))] };
        return new PointGrid(cases, axes, [.. cases.Select(studyCase =>
            overrides.Aggregate(studyCase.ApplyTo(common), (table, given) => given.Path.Set(table, given.Value)))]);
    }

    /// <summary>The case of a point, and its position on each axis.</summary>
    public (int Case, int[] Positions) Locate(int index)
    {
        var positions = new int[Axes.Count];
        for (var axis = Axes.Count - 1; axis >= 0; axis--)
        {
            (index, positions[axis]) = Math.DivRem(index, Axes[axis].Count);
        }

        return (index, positions);
    }

    public int IndexOf(int studyCase, IEnumerable<int> positions) =>
        Axes.Zip(positions).Aggregate(studyCase, (index, pair) => (index * pair.First.Count) + pair.Second);

    public SettingTable SettingsAt(int index)
    {
        var (studyCase, positions) = Locate(index);
        var table = caseSettings[studyCase];
        for (var axis = 0; axis < Axes.Count; axis++)
        {
            table = Axes[axis].Path.Set(table, Axes[axis].ValueAt(positions[axis]));
        }

        return table;
    }

    /// <summary>The value of a key at the first point that has it.</summary>
    public Setting? Find(string key) =>
        Enumerable.Range(0, Cases.Count).Select(studyCase => SettingsAt(studyCase * (Count / Cases.Count))[key]).FirstOrDefault(value => value is not null);

    /// <summary>A point in the user's words, such as "case narrow, ks 2".</summary>
    public string Describe(int index)
    {
        var (studyCase, positions) = Locate(index);
        var parts = Axes.Select((axis, at) => $"{axis.Path.Name} {axis.Label(positions[at])}");
        return string.Join(", ", Cases[studyCase].Name is { Length: > 0 } name ? parts.Prepend($"case {name}") : parts);
    }
}
