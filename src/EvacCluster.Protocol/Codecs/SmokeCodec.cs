using EvacCluster.Model.Plans;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Protocol.Codecs;

/// <summary>A scenario's smoke. A computed fire is only named in it, and travels by itself.</summary>
internal static class SmokeCodec
{
    public static SmokeData Encode(SmokeSettings smoke) => new()
    {
        FieldHash = smoke.Field is { } field ? SmokeFieldCodec.HashOf(field) : "",
        Zones = { smoke.Zones.Select(Encode) },
        Start = smoke.Start,
        Avoid = smoke.IsAvoided,
        Visibility = smoke.Tenability.Visibility,
        Temperature = smoke.Tenability.Temperature,
        Fed = smoke.Tenability.Fed,
    };

    public static SmokeSettings Decode(SmokeData data, Plan plan, Func<string, SmokeField>? fieldOf)
    {
        Require(SmokeSettings.Times.Contains(data.Start) && Tenability.VisibilityRange.Contains(data.Visibility)
            && Tenability.TemperatureRange.Contains(data.Temperature) && Tenability.FedRange.Contains(data.Fed));
        Require(data.FieldHash.Length > 0 != data.Zones.Count > 0);
        Require(data.Zones.All(zone => SmokeZone.NamesIn(plan).Contains(zone.Name)));
        var field = data.FieldHash.Length == 0
            ? null
            : fieldOf?.Invoke(data.FieldHash) ?? throw new InvalidDataException("The scenario came without its smoke.");
        Require(field is null || field.Layers.Count == SmokePanel.CountOf(plan));
        return new SmokeSettings
        {
            Field = field,
            Zones = [.. data.Zones.Select(Decode)],
            Start = data.Start,
            IsAvoided = data.Avoid,
            Tenability = new(data.Visibility, data.Temperature, data.Fed),
        };
    }

    private static SmokeZoneData Encode(SmokeZone zone) => new()
    {
        Name = zone.Name,
        Series = { zone.Values.Index().Where(given => given.Item is not null).Select(given => Encode(given.Item!, given.Index)) },
    };

    private static SmokeSeriesData Encode(TimeSeries series, int quantity) => series.Times.Length == 0
        ? new() { Quantity = (SmokeQuantityData)quantity, Constant = series.Values[0] }
        : new() { Quantity = (SmokeQuantityData)quantity, Times = { series.Times }, Values = { series.Values } };

    private static SmokeZone Decode(SmokeZoneData data)
    {
        var values = new TimeSeries?[SmokeQuantity.All.Length];
        foreach (var given in data.Series)
        {
            Require(Enum.IsDefined(given.Quantity) && given.Times.Count == given.Values.Count);
            Require(given.Times.Count <= TimeSeries.MostTimes && given.Times.All(time => time >= 0 && double.IsFinite(time)));
            Require(given.Times.Zip(given.Times.Skip(1)).All(pair => pair.First < pair.Second));
            var series = given.Times.Count == 0 ? TimeSeries.Constant(given.Constant) : new([.. given.Times], [.. given.Values]);
            Require(series.Values.All(SmokeQuantity.All[(int)given.Quantity].Range.Contains));
            values[(int)given.Quantity] = series;
        }

        return new SmokeZone(data.Name, values);
    }

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException("The scenario is damaged: 'smoke' cannot have that value.");
        }
    }
}
