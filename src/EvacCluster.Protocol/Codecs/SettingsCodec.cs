using EvacCluster.Model.Scenarios;

namespace EvacCluster.Protocol.Codecs;

/// <summary>The parts of a scenario that belong to one population, exit, zone or door.</summary>
internal static class SettingsCodec
{
    public static PopulationData Encode(Population population)
    {
        var data = new PopulationData
        {
            Name = population.Name,
            People = population.IsPerStorey ? population.People / population.Storeys.Count : population.People,
            Storeys = { population.Storeys },
            IsPerStorey = population.IsPerStorey,
            AvoidsStairs = !population.UsesStairs,
            DownSpeed = Encode(population.DownSpeed),
            UpSpeed = Encode(population.UpSpeed),
            Speed = Encode(population.Speed),
            Premovement = Encode(population.Premovement),
            Arrival = Encode(population.Arrival),
            At = { BuildingCodec.Flatten(population.At ?? []) },
            Waves =
            {
                (population.Waves ?? []).Select(wave =>
                    new WaveData { Start = wave.Start, Gap = wave.Gap, People = wave.People, Batch = wave.Batch }),
            },
            Knows = { population.Knows.Select(known => new KnownExitData { Exit = known.Exit, Share = known.Share }) },
        };
        if (population.Size is { } size)
        {
            data.Size = size;
        }

        if (population.Zone is { } zone) { data.Zone = zone; }
        if (population.Exit is { } exit) { data.Exit = exit; }
        return data;
    }

    public static Population Decode(PopulationData data) => new(
        data.Name, data.IsPerStorey ? int.CreateSaturating((long)data.People * data.Storeys.Count) : data.People)
    {
        Storeys = [.. data.Storeys],
        IsPerStorey = data.IsPerStorey,
        UsesStairs = !data.AvoidsStairs,
        DownSpeed = Decode(data.DownSpeed),
        UpSpeed = Decode(data.UpSpeed),
        Zone = data.HasZone ? data.Zone : null,
        Exit = data.HasExit ? data.Exit : null,
        Speed = Decode(data.Speed),
        Premovement = Decode(data.Premovement),
        Arrival = Decode(data.Arrival),
        Size = data.HasSize ? data.Size : null,
        Knows = [.. data.Knows.Select(known => new KnownExit(known.Exit, known.Share))],
        At = data.At.Count > 0 ? BuildingCodec.Points(data.At) : null,
        Waves = data.Waves.Count > 0
            ? [.. data.Waves.Select(wave => new Wave(wave.Start, wave.Gap, wave.People, wave.Batch))]
            : null,
    };

    public static ExitData Encode(ExitSettings exit)
    {
        var data = new ExitData { Name = exit.Name, IsRefuge = exit.IsRefuge };
        if (exit.Width is { } width) { data.Width = width; }
        if (exit.MaxFlow is { } flow) { data.MaxFlow = flow; }
        if (exit.Familiarity is { } familiarity) { data.Familiarity = familiarity; }
        return data;
    }

    public static ExitSettings Decode(ExitData data) => new(
        data.Name,
        data.HasWidth ? data.Width : null,
        data.HasMaxFlow ? data.MaxFlow : null,
        data.HasFamiliarity ? data.Familiarity : null,
        data.IsRefuge);

    public static ZoneData Encode(ZoneSettings zone) =>
        new() { Name = zone.Name, SpeedFactor = zone.SpeedFactor, Measure = zone.Measure };

    public static ZoneSettings Decode(ZoneData data) => new(data.Name, data.SpeedFactor, data.Measure);

    public static DoorData Encode(DoorSettings door)
    {
        var data = new DoorData { Name = door.Name };
        if (door.Width is { } width) { data.Width = width; }
        if (door.MaxFlow is { } flow) { data.MaxFlow = flow; }
        return data;
    }

    public static DoorSettings Decode(DoorData data) =>
        new(data.Name, data.HasWidth ? data.Width : null, data.HasMaxFlow ? data.MaxFlow : null);

    public static DistributionData? Encode(Distribution? value) => value is null ? null : new()
    {
        Shape = (DistributionData.Types.Shape)value.Kind,
        Mean = value.Mean,
        Deviation = value.Deviation,
        Min = value.Min,
        Max = value.Max,
        Least = value.Least,
        Likeliest = value.Likeliest,
        Most = value.Most,
        ShapeParameter = value.Shape,
        Scale = value.Scale,
    };

    public static Distribution? Decode(DistributionData? data) => data is null
        ? null
        : new((DistributionKind)data.Shape, data.Mean, data.Deviation, data.Min, data.Max)
        {
            Least = data.Least,
            Likeliest = data.Likeliest,
            Most = data.Most,
            Shape = data.ShapeParameter,
            Scale = data.Scale,
        };
}
