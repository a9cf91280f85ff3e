using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>A result column, the study key that gave rise to it, and how to read it from a run.</summary>
internal sealed record ResultColumn(Metric Metric, string Key, Func<Records, double> Read);

/// <summary>The model's own result columns.</summary>
internal static class ResultColumns
{
    public static IEnumerable<ResultColumn> Of(Scenario scenario)
    {
        var first = scenario.Plan.People.Length + scenario.People;
        int[] refuges = [.. scenario.Refuges];
        List<ResultColumn> columns = [.. Overall(), .. scenario.Plan.Exits.SelectMany((exit, index) => OfExit(exit.Name, index))];
        foreach (var population in scenario.Populations)
        {
            var canDie = scenario.Fire is not null || scenario.Smoke is not null;
            columns.AddRange(OfPopulation(population.Name, first..(first += population.People), canDie, refuges));
        }

        return
        [
            .. columns,
            .. scenario.Zones.Where(zone => zone.Measure).SelectMany((zone, index) => OfZone(zone.Name, index)),
            new(new("headway_spread", "", "Deviation over mean of the time between two people at the busiest exit"), "",
                run => run.HeadwaySpread),
            .. (scenario.Smoke is null ? [] : SmokeMetrics.All)
                .Select(column => new ResultColumn(column.Metric, "smoke", run => column.Read(run.Smoke!))),
            .. refuges.Length == 0 ? [] : (ResultColumn[])[new(
                new("sheltered", "persons", "How many reached a refuge"), "exits",
                run => run.Walkers.Count(walker => IsSheltered(walker, refuges)))],
            .. scenario.Events.Count == 0 ? [] : (ResultColumn[])[new(
                new("trapped", "persons", "How many were left without any way out"), "events",
                run => run.Walkers.Count(walker => walker.Fate == Fate.Trapped))],
            .. scenario.Plan.Building is { } building ? OfBuilding(building) : [],
        ];
    }

    /// <summary>A user's name as part of a column's, which scripts can then use without quoting.</summary>
    public static string Word(string name) => string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));

    private static ResultColumn[] Overall() =>
    [
        new(new("waiting_s", "s", "Mean time that a person lost to the crowd"), "",
            run => Mean(run.Walkers.Select(walker => run.WaitOf(walker)))),
        new(new("waiting_max_s", "s", "The most time that one person lost"), "",
            run => Max(run.Walkers.Select(walker => run.WaitOf(walker)))),
        new(new("flow", "persons/s", "Flow through all exits"), "", run => run.Flow),
    ];

    private static ResultColumn[] OfExit(string name, int exit) =>
    [
        new(new($"flow_{Word(name)}", "persons/s", $"Flow through exit {name}"), "map", run => run.FlowAt(exit)),
        new(new($"last_{Word(name)}_s", "s", $"When the last person left by exit {name}"), "map", run => run.LastOutAt(exit)),
    ];

    private static IEnumerable<ResultColumn> OfPopulation(string name, Range people, bool canDie, int[] refuges)
    {
        ResultColumn Of(string ending, string unit, string meaning, Func<Records, IEnumerable<Walker>, double> read) => new(
            new($"pop_{Word(name)}_{ending}", unit, $"Population {name}: {meaning}"),
            $"populations.{name}",
            run => read(run, run.Walkers.Take(people)));

        yield return Of("time_s", "s", "when the last of them left", (run, all) =>
            all.All(walker => walker.Fate == Fate.Out) ? Max(all.Select(walker => walker.GoneAt)) : run.Never);
        yield return Of(
            "evacuated", "persons", "how many left",
            (_, all) => all.Count(walker => walker.Fate == Fate.Out && !IsSheltered(walker, refuges)));
        if (refuges.Length > 0)
        {
            yield return Of(
                "sheltered", "persons", "how many reached a refuge",
                (_, all) => all.Count(walker => IsSheltered(walker, refuges)));
        }

        if (canDie)
        {
            yield return Of("deaths", "persons", "how many died", (_, all) => all.Count(walker => walker.Fate == Fate.Dead));
        }

        yield return Of(
            "waiting_s", "s", "mean time lost to the crowd", (run, all) => Mean(all.Select(walker => run.WaitOf(walker))));
        yield return Of(
            "first_start_s", "s", "when the first began to move", (_, all) => -Max(all.Select(walker => -walker.FirstMoveAt)));
        yield return Of(
            "last_start_s", "s", "when the last began to move", (_, all) => Max(all.Select(walker => walker.FirstMoveAt)));
        yield return Of(
            "speed", "m/s", "mean speed once under way", (run, all) => Mean(all.Select(walker => run.SpeedOf(walker))));
        yield return Of(
            "speed_sd", "m/s", "deviation of that speed", (run, all) => Deviation(all.Select(walker => run.SpeedOf(walker))));
    }

    private static IEnumerable<ResultColumn> OfZone(string name, int index)
    {
        ResultColumn Of(string ending, string unit, string meaning, Func<Records, ZoneRecord, double> read) => new(
            new($"zone_{Word(name)}_{ending}", unit, $"Zone {name}: {meaning}"),
            $"zones.{name}",
            run => double.IsNaN(run.SecondsMeasured) ? double.NaN : read(run, run.Zones.At(index, run.Now)));

        yield return Of(
            "density", "persons/m²", "mean density", (run, zone) => zone.PersonSeconds / run.SecondsMeasured / zone.Area);
        yield return Of("peak_density", "persons/m²", "highest density", (_, zone) => zone.PeakDensity);
        yield return Of("speed", "m/s", "way made in it over time spent in it", (_, zone) => zone.Speed);
        yield return Of("flow", "persons/s", "flow out of it", (run, zone) => run.FlowOf(zone.Leaving));
        yield return Of("congested_s", "s", "time above 4 persons/m²", (_, zone) => zone.CongestedSeconds);
    }

    private static IEnumerable<ResultColumn> OfBuilding(Building building) =>
    [
        .. building.Storeys.SelectMany((storey, index) => OfPart("Storey", storey.Name, $"map.storeys.{storey.Family}", index)),
        .. building.Stairs.SelectMany((stair, index) =>
            OfPart("Stair", stair.Name, $"map.stairs.{stair.Name}", building.Storeys.Count + index)),
    ];

    private static IEnumerable<ResultColumn> OfPart(string kind, string name, string key, int part)
    {
        ResultColumn Of(string ending, string unit, string meaning, Func<PartRecord, double> read) => new(
            new($"{kind.ToLowerInvariant()}_{Word(name)}_{ending}", unit, $"{kind} {name}: {meaning}"),
            key,
            run => read(run.Storeys![part]));

        var patch = kind == "Storey" ? "a square of 2 × 2 m" : "a landing, or the flights between two";
        yield return Of(
            "clear_s", "s", "when the last person left it",
            record => record.Inside > 0 ? double.PositiveInfinity : record.LastLeftAt);
        yield return Of("people", "persons", "how many left it", record => record.Left);
        yield return Of("flow", "persons/s", "flow out of it", record => record.Leaving.WhileInUse);
        yield return Of("peak_density", "persons/m²", $"highest density on {patch}", record => record.PeakDensity);
    }

    private static bool IsSheltered(Walker walker, int[] refuges) => walker.Fate == Fate.Out && refuges.Contains(walker.Exit);

    private static IEnumerable<double> Known(IEnumerable<double> values) => values.Where(double.IsFinite);

    private static double Max(IEnumerable<double> values) => Known(values).DefaultIfEmpty(double.NaN).Max();

    private static double Mean(IEnumerable<double> values) => Known(values).DefaultIfEmpty(double.NaN).Average();

    private static double Deviation(IEnumerable<double> values)
    {
        var (mean, count) = (Mean(values), Known(values).Count());
        return count < 2 ? double.NaN : Math.Sqrt(Known(values).Sum(value => (value - mean) * (value - mean)) / (count - 1));
    }
}
