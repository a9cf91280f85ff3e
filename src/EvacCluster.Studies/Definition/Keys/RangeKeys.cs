using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The keys of a swept range, or of a sweep over sets of names.</summary>
internal static class RangeKeys
{
    public static readonly NumberType Number = new(new ValueRange(-1e12, 1e12));

    public static readonly KeySet All = new("range");

    public static readonly Key From = All.Add(
        "from", new EitherType(Number, new ListType(new TextType())), "The first value, or the names to choose from");

    public static readonly Key<double> To = All.Add("to", Number, "The last value, inclusive");

    public static readonly Key<double> Step = All.Add("step", Number, "What is added to each value");

    public static readonly Key<double> Factor = All.Add(
        "factor", new NumberType(Number.Range with { Min = 0 }), "What each value is multiplied by");

    public static readonly Key<int> Count = All.Add("count", new WholeType(1), "How many values");

    public static readonly Key Choose = All.Add("choose", new WholeType(1), "Take every set of this many of the names in 'from'");
}
