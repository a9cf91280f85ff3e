using EvacCluster.Studies.Input;
using EvacCluster.Studies.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>Applies <c>--set NAME=VALUE</c>, which has the last word over the file, its cases and its sweep.</summary>
internal static class Overrides
{
    private static readonly Location Flag = new(Location.SetFlag);

    /// <summary>Changes what holds for the whole study at once, and returns what is left to apply to each point.</summary>
    public static List<Assignment> Apply(ref SettingTable study, IEnumerable<string> texts, ProblemList problems)
    {
        var forEachPoint = new List<Assignment>();
        foreach (var text in texts)
        {
            var before = study;
            study = problems.Try(() => Apply(before, Parse(text, problems), forEachPoint)) ?? study;
        }

        return forEachPoint;
    }

    private static SettingTable Apply(SettingTable study, Assignment given, List<Assignment> forEachPoint)
    {
        var (path, value) = given;
        if (StudyKeys.Study.Contains(path.Root))
        {
            return path.Set(study, value);
        }

        var sweep = study["sweep"]?.AsTable("sweep") ?? new SettingTable([], Flag);
        var swept = sweep.Entries.FirstOrDefault(entry => SettingPath.Parse(entry.Key, entry.Location).Overlaps(path));
        if (swept is not null && !SettingTable.SameKey(SettingPath.Parse(swept.Key, swept.Location).Name, path.Name))
        {
            throw value.Error($"'{path.Name}' clashes with '{swept.Key}' in the sweep.", $"Set '{swept.Key}' instead, or edit the sweep.");
        }

        if (Axis.IsSeveralValues(path, value))
        {
            return study.With("sweep", sweep.With(swept?.Key ?? path.Name, value));
        }

        if (swept is not null)
        {
            return study.With("sweep", sweep.With(swept.Key, new SettingList([value], Flag)));
        }

        forEachPoint.Add(given);
        return study;
    }

    private static Assignment Parse(string text, ProblemList problems)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
        {
            throw new InputException(Flag, $"'{text}' is not NAME=VALUE.", "Write it like --set ks=2.");
        }

        return new Assignment(
            SettingPath.Parse(name, Flag),
            value is ['[' or '{' or '"', ..] ? YamlReader.Read(value, Flag, problems) : new Scalar(value, Flag));
    }
}
