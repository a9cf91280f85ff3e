using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;
using EvacCluster.Studies.Questions;

namespace EvacCluster.Studies.Definition.Keys;

internal static class SolveKeys
{
    public static readonly KeySet All = new("solve") { Prefix = "solve." };

    public static readonly Key<string> Vary = All.Add("vary", new TextType(), "The number to search, by its dotted path");

    public static readonly Key<double> From = All.Add("from", RangeKeys.Number, "The least value");

    public static readonly Key<double> To = All.Add("to", RangeKeys.Number, "The greatest value");

    public static readonly Key<double> Step = All.Add(
        "step", RangeKeys.Number, "The distance between values; by default 1 for a whole number");
}

internal static class SensitivityKeys
{
    public static readonly KeySet All = new("sensitivity") { Prefix = "sensitivity." };

    public static readonly Key<int> Samples = All.Add(
        "samples", new WholeType(SobolIndices.FewestSamples, 1 << 20), "Each takes three runs, and one more for each input");

    public static readonly Key<string> Of = All.Add("of", new TextType(), "The result column to explain; time_s by default");
}

/// <summary>The keys of a sweep of an exit along walls.</summary>
internal static class AlongKeys
{
    public static readonly KeySet All = new("along");

    public static readonly Key<string> Along = All.Add(
        "along", new TextType(), "'outline' for the outer wall, or a WKT line in the plan's coordinates");

    public static readonly Key<double> Width = All.Add("width", new NumberType(SettingRanges.Width), "The exit's width");

    public static readonly Key<double> Every = All.Add(
        "every", new NumberType(SettingRanges.Width), "The distance from one place to the next; 1 by default");
}

/// <summary>The keys of an uncertain input that is one of a few values.</summary>
internal static class ChoiceKeys
{
    public static readonly NumberType Weight = new(new ValueRange(0, 1e12));

    public static readonly KeySet All = new("choice");

    public static readonly Key OneOf = All.Add("one_of", new ListType(new CustomType(_ => [])), "The values that it can take");

    public static readonly Key Weights = All.Add("weights", new ListType(Weight), "How likely each is; equal by default");
}
