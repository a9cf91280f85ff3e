using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>A number of people, with the limit named if it is past it.</summary>
internal sealed class HeadCountType : SettingType<int>
{
    private static readonly WholeType Count = new(SettingRanges.People);

    public override ValueRange Range => Count.Range;

    public override int Read(Setting value, string name) => value.AsNumber(name) > Range.Max
        ? throw value.Error($"There are {value} people; the limit is 2 million.", "Use fewer.")
        : Count.Read(value, name);

    public override JsonObject Schema(SchemaParts parts) => Count.Schema(parts);
}
