using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Studies.Definition.Keys;

internal static class EventKeys
{
    public static readonly KeySet All = new("event");

    public static readonly Key<string> Name =
        All.Add("name", new TextType(), "Lets a sweep or --set reach it, as events.NAME.at");

    public static readonly Key<double> At = All.Add("at", new NumberType(SettingRanges.EventTime), "When it happens");

    public static readonly Key Close = All.Add("close", new TextType(), "The exit, door or stair that closes");

    public static readonly Key Open = All.Add("open", new TextType(), "Instead of 'close': the one that opens again");
}
