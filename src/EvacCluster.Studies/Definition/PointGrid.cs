using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Cases crossed with the sweep. The case varies slowest and the last swept name fastest.</summary>
internal sealed class PointGrid
{
    private readonly List<SettingTable> caseSettings;
    private readonly List<Assignment> mapOptions;

    private PointGrid(SettingTable common, List<StudyCase> cases, List<Axis> axes, List<Assignment> overrides, int count)
    {
        (Cases, Axes, Count) = (cases, axes, count);
        mapOptions = overrides.FindAll(given => given.Path.IsMapOption);
        var others = overrides.FindAll(given => !given.Path.IsMapOption);
        caseSettings = cases.ConvertAll(studyCase => Apply(others, studyCase.ApplyTo(common)));
    }

    public IReadOnlyList<StudyCase> Cases { get; }

    public IReadOnlyList<Axis> Axes { get; }

    public int Count { get; }

    /// <summary>Leaves out the axes and cases that have problems, so that the rest can still be checked.</summary>
    public static PointGrid Read(SettingTable study, List<Assignment> overrides, ScenarioReader reader, ProblemList problems)
    {
        var common = study with { Entries = [.. study.Entries.Where(entry => ScenarioKeys.All.Contains(entry.Key))] };
        var axes = ReadAxes(study, problems, entry => Axis.IsAlong(entry.Value)
            ? AlongReader.Read(entry, new PointGrid(common, [StudyCase.None], [], overrides, 1).SettingsAt(0), reader, problems)
            : Axis.Read(entry));
        var cases = ReadCases(study, axes, problems);
        RefuseOtherPlans(study, axes, cases);
        double count = cases.Count;
        foreach (var axis in axes)
        {
            count *= axis.Count;
        }

        if (count > Limits.Points)
        {
            throw (study["sweep"] ?? study).Error(
                FormattableString.Invariant($"The study has {count:N0} points; the limit is 1 million."),
                "Sweep fewer values, or split it.");
        }

        var grid = new PointGrid(common, cases, axes, overrides, (int)count);
        if (common["populations"] is { } populations && grid.Find("populations") is null)
        {
            problems.Add(Problem.Warning(
                populations.Location,
                "No point has these 'populations': a plain number of people replaces them, with their speeds and delays.",
                "To change the size of one, set 'populations.NAME.people'."));
        }

        return grid;
    }

    public StudyCase CaseAt(int index) => Cases[index / (Count / Cases.Count)];

    /// <summary>The position of a point on each axis.</summary>
    public int[] PositionsAt(int index)
    {
        var positions = new int[Axes.Count];
        for (var axis = Axes.Count - 1; axis >= 0; axis--)
        {
            positions[axis] = index % Axes[axis].Count;
            index /= Axes[axis].Count;
        }

        return positions;
    }

    public SettingTable SettingsAt(int index)
    {
        var positions = PositionsAt(index);
        var table = caseSettings[index / (Count / Cases.Count)];

        // A plan's options come last, since setting 'map' replaces all of it.
        table = ApplyAxes(table, positions, areMapOptions: false);
        table = ApplyAxes(table, positions, areMapOptions: true);
        return Apply(mapOptions, table);
    }

    /// <summary>The value of a key at the first point that has it.</summary>
    public Setting? Find(string key)
    {
        for (var index = 0; index < Count; index += Count / Cases.Count)
        {
            if (SettingsAt(index)[key] is { } value)
            {
                return value;
            }
        }

        return null;
    }

    public bool AllHave(Key key) =>
        Enumerable.Range(0, Cases.Count).All(studyCase => SettingsAt(studyCase * (Count / Cases.Count))[key] is not null);

    /// <summary>Whether the sweep or a case says something about this path.</summary>
    public bool Varies(SettingPath path) => Axes.Any(axis => axis.Path.Overlaps(path))
        || Cases.Any(studyCase => studyCase.Assignments.Any(assignment => assignment.Sets(path)));

    /// <summary>A point in the user's words, such as "case narrow, ks 2".</summary>
    public string Describe(int index)
    {
        var positions = PositionsAt(index);
        var parts = Axes.Select((axis, at) => $"{axis.Path.Name} {axis.Label(positions[at])}");
        return string.Join(", ", CaseAt(index).Name is { Length: > 0 } name ? parts.Prepend($"case {name}") : parts);
    }

    // The places of a swept exit belong to the study's own plan. Other exits and zones may vary.
    private static void RefuseOtherPlans(SettingTable study, List<Axis> axes, List<StudyCase> cases)
    {
        var varied = axes.Select(axis => axis.Path).Concat(cases.SelectMany(one => one.Assignments.Select(given => given.Path)));
        if (axes.Exists(axis => axis.Along is not null)
            && varied.FirstOrDefault(path => path.Root == ScenarioKeys.Map.Name && !path.IsShapeOnMap) is { } other)
        {
            throw study[StudyKeys.Sweep]!.Error(
                $"'along' needs one plan, but '{other.Name}' varies.", "Make a study of each plan.");
        }
    }

    private static List<Axis> ReadAxes(SettingTable study, ProblemList problems, Func<Entry, Axis> read)
    {
        var axes = new List<Axis>();
        foreach (var entry in problems.Try(() => study["sweep"]?.AsTable("sweep"))?.Entries ?? [])
        {
            if (problems.Try(() => read(entry)) is not { } axis)
            {
                continue;
            }

            if (axes.Find(earlier => earlier.Path.ClashesWith(axis.Path)) is { } rival)
            {
                problems.Add(Problem.Error(
                    entry.Location,
                    $"The sweep sets both '{rival.Path.Name}' and '{axis.Path.Name}', which overlap.",
                    "Keep one."));
            }

            axes.Add(axis);
        }

        return axes;
    }

    private static List<StudyCase> ReadCases(SettingTable study, List<Axis> axes, ProblemList problems)
    {
        var cases = new List<StudyCase>();
        foreach (var entry in problems.Try(() => study["cases"]?.AsTable("cases"))?.Entries ?? [])
        {
            if (problems.Try(() => StudyCase.Read(entry, axes, problems)) is { } studyCase)
            {
                cases.Add(studyCase);
            }
        }

        return cases.Count > 0 ? cases : [StudyCase.None];
    }

    private static SettingTable Apply(List<Assignment> assignments, SettingTable table)
    {
        foreach (var (path, value) in assignments)
        {
            table = path.Set(table, value);
        }

        return table;
    }

    private SettingTable ApplyAxes(SettingTable table, int[] positions, bool areMapOptions)
    {
        for (var axis = 0; axis < Axes.Count; axis++)
        {
            if (Axes[axis].Path.IsMapOption == areMapOptions)
            {
                table = Axes[axis].Path.Set(table, Axes[axis].ValueAt(positions[axis]));
            }
        }

        return table;
    }
}
