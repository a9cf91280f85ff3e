using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Studies.Validation;

internal static class ValidationCaseReader
{
    public static ValidationCase Read(InputFile file, IStudyFiles files)
    {
        const string Owner = "A validation case";
        var problems = new ProblemList();
        var table = YamlReader.Read(file, problems)
            .AsTable("the case").AllowOnly(["title", "source", "study", "checks"], Owner);
        var name = Path.GetFileNameWithoutExtension(file.Name);
        var study = StudyReader.Read(table.Require("study", Owner).AsTable("study"), name, files);
        if (study.Replications.IsAdaptive || !study.Questions.IsPlainGrid)
        {
            throw table.Error(
                "A validation case needs a fixed number of replications, and fixed settings.",
                "Give 'replications' a count, and leave out 'uncertain' and 'solve'.");
        }

        StudyPoint[] points = [.. Enumerable.Range(0, study.PointCount).Select(study.PointAt)];
        var items = table.Require("checks", Owner).AsList("checks");
        ValidationCheck[] checks =
            [.. items.Select(item => problems.Try(() => ReadCheck(item, points, study.SweptNames))).OfType<ValidationCheck>()];
        problems.ThrowIfErrors();
        return checks.Length > 0
            ? new ValidationCase(
                name,
                table.Require("title", Owner).AsText("title"),
                table.Require("source", Owner).AsText("source"),
                study,
                checks)
            : throw table.Error("The case has no checks.", "Add one.");
    }

    private static ValidationCheck ReadCheck(Setting item, StudyPoint[] points, IReadOnlyList<string> sweptNames)
    {
        var table = item.AsTable("checks")
            .AllowOnly(["name", "of", "over", "minus", "published", "within", "min", "max", "known_miss"], "A check");
        Measure? MeasureAt(string key) => table[key] is { } setting ? Measure.Read(setting, key, points, sweptNames) : null;

        var (min, max) = (table["min"]?.AsNumber("min"), table["max"]?.AsNumber("max"));
        if ((table["within"] is null) == (min is null && max is null))
        {
            throw table.Error("A check needs one kind of limit.", "Give 'within', or 'min' and 'max'.");
        }

        if (table["within"] is { } within)
        {
            var published = table.Require("published", "A check with 'within'").AsNumber("published");
            var margin = within is Scalar { Text: [.., '%'] }
                ? Math.Abs(published) * within.AsShare("within")
                : within.AsNumber("within", 0);
            (min, max) = (published - margin, published + margin);
        }

        table.Require("of", "A check");
        return new ValidationCheck(table.Require("name", "A check").AsText("name"), MeasureAt("of")!, min, max)
        {
            Over = MeasureAt("over"),
            Minus = MeasureAt("minus"),
            Published = table["published"]?.AsNumber("published"),
            KnownMiss = table["known_miss"]?.AsText("known_miss"),
        };
    }
}
