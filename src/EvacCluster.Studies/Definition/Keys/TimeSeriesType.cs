using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>A number, or pairs of a time and a value. A time that comes twice is a jump.</summary>
internal sealed class TimeSeriesType(ValueRange range) : SettingType<TimeSeries>
{
    // In seconds.
    private const double Jump = 1e-6;

    private const string Example = "Write a number, or pairs such as [[0, 0], [120, 0.5]].";

    private readonly NumberType number = new(range);

    public override ValueRange Range => range;

    public static bool IsOneSeries(SettingList list) => list.Items is [SettingList { Items: [Scalar, ..] }, ..];

    public override TimeSeries Read(Setting value, string name)
    {
        if (value is not SettingList list)
        {
            return TimeSeries.Constant(number.Read(value, name));
        }

        if (list.Items.Count is 0 or > TimeSeries.MostTimes)
        {
            throw list.Error($"'{name}' has {list.Items.Count} values, and takes 1 to {TimeSeries.MostTimes}.", Example);
        }

        var (times, values, before) = (new List<double>(), new List<double>(), 0.0);
        foreach (var item in list.Items)
        {
            if (item is not SettingList { Items: [var first, var second] })
            {
                throw item.Error($"'{name}' holds {item}, which is no pair of a time and a value.", Example);
            }

            var time = first.AsNumber($"a time of {name}", SmokeSettings.Times.Min, SmokeSettings.Times.Max);
            if (time < before)
            {
                throw item.Error($"The times of '{name}' go back at {item}.", "Put the time first in each pair, and sort them.");
            }

            times.Add(times.Count > 0 ? Math.Max(time, times[^1] + Jump) : time);
            values.Add(number.Read(second, name));
            before = time;
        }

        return new TimeSeries([.. times], [.. values]);
    }

    public override JsonObject Schema(SchemaParts parts) =>
        new EitherType(number, new ListType(new ListType(new CustomType(_ => new() { ["type"] = "number" }), 2))).Schema(parts);
}
