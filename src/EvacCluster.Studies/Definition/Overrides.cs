using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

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
            foreach (var given in problems.Try(() => Parse(text, problems).Split()) ?? [])
            {
                var before = study;
                study = problems.Try(() => Apply(WithoutOverruled(before, given, problems), given, forEachPoint)) ?? study;
            }
        }

        return forEachPoint;
    }

    // A value that is set is no longer uncertain or searched for, and a count of runs leaves no room for a design.
    private static SettingTable WithoutOverruled(SettingTable study, Assignment given, ProblemList problems)
    {
        SettingTable Drop(Key key, string reason)
        {
            problems.Add(Problem.Warning(Flag, $"'{key.Name}' is left out, since {reason}.", ""));
            return study.Without(key.Name);
        }

        if (study[StudyKeys.Sensitivity] is not null && given.Path.Root == StudyKeys.Replications.Name)
        {
            return Drop(StudyKeys.Sensitivity, "'replications' is set");
        }

        if ((study[StudyKeys.Solve] as SettingTable)?[SolveKeys.Vary] is Scalar vary
            && given.Sets(SettingPath.Parse(vary.Text, vary.Location)))
        {
            return Drop(StudyKeys.Solve, $"'{vary}' is set");
        }

        if (study[StudyKeys.Uncertain] is not SettingTable uncertain)
        {
            return study;
        }

        string[] overruled =
        [
            .. uncertain.Entries.Where(entry => given.Sets(SettingPath.Parse(entry.Key, entry.Location)))
                .Select(entry => entry.Key),
        ];
        problems.AddRange(overruled.Where(name => !SettingTable.SameKey(name, given.Path.Name)).Select(name =>
            Problem.Warning(Flag, $"'{name}' is no longer uncertain, since '{given.Path.Name}' is set.", "")));
        return study.With(StudyKeys.Uncertain.Name, uncertain.Without(overruled));
    }

    // The keys of 'uncertain' are dotted paths themselves, so the path is split after the key that it names.
    private static SettingPath WithinUncertain(SettingTable study, SettingPath path)
    {
        var rest = path.Name[(path.Root.Length + 1)..].Replace("\"", "", StringComparison.Ordinal);
        var key = (study[StudyKeys.Uncertain] as SettingTable)?.Entries
            .FirstOrDefault(entry => rest.StartsWith($"{entry.Key}.", StringComparison.OrdinalIgnoreCase))?.Key ?? rest;
        return new SettingPath([path.Root, key, .. rest[key.Length..].Split('.', StringSplitOptions.RemoveEmptyEntries)]);
    }

    private static SettingTable Apply(SettingTable study, Assignment given, List<Assignment> forEachPoint)
    {
        var (path, value) = given;
        if (StudyKeys.All.Contains(path.Root))
        {
            var isInUncertain = path.IsInside(SettingPath.Of(StudyKeys.Uncertain));
            return (isInUncertain ? WithinUncertain(study, path) : path).Set(study, value);
        }

        var sweep = study["sweep"]?.AsTable("sweep") ?? new SettingTable([], Flag);
        var sweptKey = KeyIn(sweep, path);
        var isSweep = Axis.IsSeveralValues(path, value);
        if (!isSweep && sweptKey is null)
        {
            forEachPoint.Add(given);
            return study;
        }

        forEachPoint.RemoveAll(earlier => SettingTable.SameKey(earlier.Path.Name, path.Name));
        return study.With("sweep", sweep.With(sweptKey ?? path.Name, isSweep ? value : new SettingList([value], Flag)));
    }

    // The path as the sweep spells it; null if it is not swept.
    private static string? KeyIn(SettingTable sweep, SettingPath path)
    {
        foreach (var entry in sweep.Entries)
        {
            var swept = SettingPath.Parse(entry.Key, entry.Location);
            if (SettingTable.SameKey(swept.Name, path.Name))
            {
                return entry.Key;
            }

            if (swept.ClashesWith(path))
            {
                throw new InputException(
                    Flag,
                    $"'{path.Name}' clashes with '{entry.Key}' in the sweep.",
                    $"Set '{entry.Key}' instead, or edit the sweep.");
            }
        }

        return null;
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
