using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The keys of <c>replications</c> when it is a table.</summary>
internal static class ReplicationKeys
{
    public static readonly KeySet All = new("replications");

    public static readonly Key<int> Min = All.Add("min", new WholeType(2, Limits.Replications), "The fewest runs");

    public static readonly Key<int> Max = All.Add("max", new WholeType(2, Limits.Replications), "The most runs");

    public static readonly Key<double> Precision = All.Add(
        "precision", new ShareType(), "The wanted half-width of the 95 % interval, as a share of the estimate");

    public static readonly Key<string> Of = All.Add("of", new ChoiceType("mean", "p95"), "The estimate of the evacuation time");

    public static readonly Key<string> Select = All.Add(
        "select", new ChoiceType("best"), "Stop the points that cannot have the lowest mean time");

    public static readonly Key<double> Within = All.Add(
        "within", new ShareType(), "How much worse than the best the selected point may be; 1 % by default");
}
