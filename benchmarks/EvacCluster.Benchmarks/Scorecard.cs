namespace EvacCluster.Benchmarks;

/// <summary>The bound that a figure should keep.</summary>
internal sealed record Target(double Bound, bool IsLowest)
{
    public static Target AtLeast(double bound) => new(bound, IsLowest: true);

    public static Target AtMost(double bound) => new(bound, IsLowest: false);

    public bool IsMetBy(double value) => IsLowest ? value >= Bound : value <= Bound;
}

/// <summary>Prints each figure with its target and verdict as soon as it is measured.</summary>
internal sealed class Scorecard(string[] filter)
{
    private string? heading;
    private int rows;
    private int misses;

    /// <summary>Whether the user's words select a row. Ask before measuring it.</summary>
    public bool Wants(string name) => filter.All(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Printed above the next row, if one follows.</summary>
    public void Heading(string text) => heading = text;

    /// <summary>A row without a target is for information.</summary>
    public void Row(string name, double value, string unit, Target? target, string detail = "")
    {
        if (heading is not null)
        {
            Console.WriteLine($"\n{heading}");
            heading = null;
        }

        var isMissed = target?.IsMetBy(value) == false;
        var bound = target is null ? "" : $"{(target.IsLowest ? "≥" : "≤")} {Format(target.Bound)}";
        var verdict = target is null ? "" : isMissed ? "MISSED" : "met";
        Console.WriteLine($"  {name,-66} {Format(value),7} {unit,-3} {bound,-8} {verdict,-6}  {detail}".TrimEnd());
        rows++;
        misses += isMissed ? 1 : 0;
    }

    /// <summary>The exit status: 1 if a target was missed, 2 if nothing was selected.</summary>
    public int Conclude()
    {
        if (rows == 0)
        {
            Console.Error.WriteLine($"No row contains '{string.Join("' and '", filter)}'. Run without words to see all rows.");
            return 2;
        }

        Console.WriteLine(misses == 0 ? "\nEvery target was met." : $"\nTargets missed: {misses}.");
        return misses == 0 ? 0 : 1;
    }

    private static string Format(double value) => value >= 100 ? $"{value:0}" : $"{value:G3}";
}
