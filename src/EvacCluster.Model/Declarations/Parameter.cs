using System.Globalization;

namespace EvacCluster.Model.Declarations;

/// <summary>The one declaration of a parameter, from which checks, listings and the schema are made.</summary>
/// <param name="Name">The key in a study file.</param>
/// <param name="Default">For a choice, its index.</param>
/// <param name="Min">The least legal value.</param>
/// <param name="Max">The greatest legal value. No legal value may overflow a score.</param>
/// <param name="Meaning">A phrase without a final stop.</param>
internal sealed record Parameter(string Name, double Default, double Min, double Max, string Meaning)
{
    public string Unit { get; init; } = "";

    public bool IsWhole { get; init; }

    /// <summary>Added after its model's release. At its default it stays out of a point's id, so old ids hold.</summary>
    public bool IsLaterAddition { get; private init; }

    /// <summary>The words of a choice, whose value is the index of one. Empty for a number.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    public string Range => Choices.Count > 0 ? string.Join(", ", Choices) : $"{Format(Min)} to {Format(Max)}";

    public ValueRange Values => new(Min, Max, Unit) { IsWhole = IsWhole };

    public static Parameter Choice(string name, string defaultChoice, string[] choices, string meaning) =>
        new(name, Array.IndexOf(choices, defaultChoice), 0, choices.Length - 1, meaning) { IsWhole = true, Choices = choices };

    public Parameter AddedLater() => this with { IsLaterAddition = true };

    public bool Allows(double value) => Values.Contains(value);

    public double? FindChoice(string word) => Choices.ToList().IndexOf(word) is >= 0 and var index ? index : null;

    public string Format(double value) => Choices.Count > 0 ? Choices[(int)value] : value.ToString(CultureInfo.InvariantCulture);
}
