using System.Globalization;

namespace EvacCluster.Input.Settings;

/// <summary>
/// A value of a study file that knows where it was written. A scalar stays text until a reader asks for a type, so an exit
/// named N is never a boolean. Every <c>As…</c> throws an <see cref="InputException"/> that calls the value by <c>name</c>.
/// </summary>
internal abstract record Setting(Location Location)
{
    public InputException Error(string cause, string remedy) => new(Location, cause, remedy);

    public string AsText(string name) => this is Scalar { Text.Length: > 0 } scalar
        ? scalar.Text
        : throw Mismatch(name, "a single value", $"Write it as '{name}: value'.");

    public IReadOnlyList<Setting> AsList(string name) =>
        (this as SettingList)?.Items ?? throw Mismatch(name, "a list", "Write it as [first, second].");

    public SettingTable AsTable(string name) =>
        this as SettingTable ?? throw Mismatch(name, "a table", "Write it as {key: value}, with a blank after the colon.");

    public double AsNumber(string name, double min = double.MinValue, double max = double.MaxValue, string unit = "")
    {
        var text = AsText(name).Trim();
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
        {
            throw Error(
                $"'{name}' must be a number, not {Excerpt.Of(text)}.",
                text.Contains(',')
                    ? "Write decimals with a point, and no thousands separator."
                    : "Write digits alone, with no unit.");
        }

        // Adding zero turns -0 into 0, which would otherwise be another point.
        return number >= min && number <= max
            ? number + 0.0
            : throw Error(
                $"'{name}' is {text}, which is out of range.",
                FormattableString.Invariant($"Use a value from {min} to {max}{(unit.Length > 0 ? " " : "")}{unit}."));
    }

    public int AsWhole(string name, int min, int max)
    {
        var number = AsNumber(name, min, max);
        var text = AsText(name).Trim();
        if (text.Split('.') is [{ Length: >= 1 and <= 3 } and not "0", { Length: 3 } decimals] && decimals.All(char.IsAsciiDigit))
        {
            throw Error(
                $"'{name}' is {text}, where the point could separate thousands.", "Write a whole number in digits alone.");
        }

        return double.IsInteger(number) ? (int)number : throw Error($"'{name}' must be a whole number, not {text}.", "Round it.");
    }

    /// <summary>A share from 0 to 1, written as 0.3 or as 30%.</summary>
    public double AsShare(string name) => this is Scalar { Text: [.. var digits, '%'] }
        ? (double)((decimal)new Scalar(digits, Location).AsNumber(name, 0, 100) / 100)
        : AsNumber(name) is > 1 and <= 100
            ? throw Error($"'{name}' is {this}, which is out of range.", $"Use a value from 0 to 1, or write {this}%.")
        : AsNumber(name, 0, 1);

    public bool AsFlag(string name) => AsChoice(name, ["false", "true", "no", "yes", "off", "on"]) % 2 == 1;

    /// <summary>The index of the word, in any letter case.</summary>
    public int AsChoice(string name, IReadOnlyList<string> choices)
    {
        var text = AsText(name).Trim();
        for (var index = 0; index < choices.Count; index++)
        {
            if (string.Equals(choices[index], text, StringComparison.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        throw Error($"'{name}' cannot be {Excerpt.Of(text)}.", Spelling.Suggest(text, choices));
    }

    private InputException Mismatch(string name, string wanted, string remedy) => this is Scalar { Text.Length: 0 }
        ? Error($"'{name}' has no value.", "Give it one, or remove it. In YAML, a '#' outside quotes starts a comment.")
        : Error($"'{name}' must be {wanted}.", remedy);
}

/// <summary>One value; empty text where the file has none.</summary>
internal sealed record Scalar(string Text, Location Location) : Setting(Location)
{
    /// <summary>The line on which the text itself starts, which for a <c>|</c> block is the next one.</summary>
    public int FirstLine { get; init; } = Location.Line;

    public override string ToString() => Text;
}

internal sealed record SettingList(IReadOnlyList<Setting> Items, Location Location) : Setting(Location)
{
    public override string ToString() => $"[{string.Join(", ", Items)}]";
}
