using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;

namespace EvacCluster.Studies.Definition.Keys;

internal static class FireKeys
{
    public static readonly KeySet All = new("fire") { Prefix = "fire." };

    public static readonly Key<double> Spread = All.Add(
        "spread", new ShareType(), "The chance that one burning neighbour lights a cell within 0.6 s");

    public static readonly Key<string> Origin = All.Add(
        "origin", new ChoiceType("random"), "Where it starts, if the plan has no *");
}
