using EvacCluster.Studies.Results;
using EvacCluster.Studies.Validation;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>Published value, ours and verdict, for people and for scripts.</summary>
internal static class ValidationOutput
{
    public static void Print(ValidationCase validationCase, IReadOnlyList<CheckResult> results)
    {
        Console.WriteLine(TextTable.Printable($"{validationCase.Name}: {validationCase.Title}"));
        Console.WriteLine(TextTable.Printable($"Source: {validationCase.Source}"));
        var table = new TextTable().Column("check").Column("published", isNumber: true).Column("ours", isNumber: true)
            .Column("passes at").Column("verdict");
        foreach (var (check, value, verdict) in results)
        {
            table.Row(
                check.Name, check.Published is { } published ? $"{published}" : "-", Number(value), Limits(check), Word(verdict));
        }

        table.Print();
        foreach (var reason in results.Where(result => result.Verdict == CheckVerdict.KnownMiss)
            .Select(result => result.Check.KnownMiss).Distinct())
        {
            Console.WriteLine(TextTable.Printable($"Known miss: {reason}"));
        }

        Console.WriteLine();
    }

    public static void PrintTotals(IReadOnlyList<CheckResult> results) => Console.WriteLine(
        $"{Figures.Count(results.Count, "check")}: {results.Count(result => result.Verdict == CheckVerdict.Pass)} pass, "
        + $"{results.Count(result => result.Verdict != CheckVerdict.Pass)} miss "
        + $"({results.Count(result => result.Verdict == CheckVerdict.KnownMiss)} of them known).");

    public static void PrintJson(IEnumerable<(ValidationCase Case, IReadOnlyList<CheckResult> Results)> cases) =>
        JsonOutput.Write(cases.Select(one => new
        {
            one.Case.Name,
            one.Case.Title,
            one.Case.Source,
            Checks = one.Results.Select(result => new
            {
                result.Check.Name,
                result.Check.Published,
                Ours = result.Value,
                result.Check.Min,
                result.Check.Max,
                Verdict = result.Verdict == CheckVerdict.Pass ? "pass" : "miss",
                result.Check.KnownMiss,
            }),
        }));

    private static string Number(double value) => double.IsNaN(value) ? "none"
        : Figures.Of(value, double.IsInteger(value) ? 0 : Figures.DecimalsFor(value, digits: Math.Abs(value) < 1 ? 3 : 4));

    private static string Limits(ValidationCheck check) => (check.Min, check.Max) switch
    {
        ({ } min, { } max) when min == max => $"{min}",
        ({ } min, { } max) => $"{min:0.####} to {max:0.####}",
        ({ } min, _) => $"{min} or more",
        (_, var max) => $"{max} or less",
    };

    private static string Word(CheckVerdict verdict) => verdict switch
    {
        CheckVerdict.Pass => "pass",
        CheckVerdict.KnownMiss => "MISS (known)",
        _ => "MISS",
    };
}
