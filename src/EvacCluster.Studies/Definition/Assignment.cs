using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>A value given to a path by a case or by <c>--set</c>.</summary>
internal sealed record Assignment(SettingPath Path, Setting Value)
{
    /// <summary>Blocks are merged key by key, so that one parameter can be changed and the others kept.</summary>
    public List<Assignment> Split()
    {
        var isMerged = Path.IsUnder(ScenarioKeys.Merged);
        if (!isMerged || Value is not SettingTable { Entries.Count: > 0 } table || Axis.IsSeveralValues(Path, Value))
        {
            return [this];
        }

        return [.. table.Entries.SelectMany(entry => new Assignment(Path.Child(entry.Key), entry.Value).Split())];
    }

    /// <summary>Whether this also says something about <paramref name="other"/>.</summary>
    public bool Sets(SettingPath other)
    {
        if (!Path.Overlaps(other))
        {
            return false;
        }

        // A table or a list leaves open what it does not mention, and a plan's file leaves its options open.
        var isPartial = Value is not Scalar || other.IsMapOption;
        return !(isPartial && other.IsInside(Path)) || other.FindIn(Value, at: Path) is not null;
    }
}
