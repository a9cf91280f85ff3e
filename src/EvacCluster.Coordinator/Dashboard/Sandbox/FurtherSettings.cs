using System.Globalization;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What a scenario holds beyond the sandbox's own fields, as lines of a study file with a drawing's names.</summary>
internal static class FurtherSettings
{
    public static string Of(Scenario scenario, SymbolMap symbols)
    {
        (string Key, object? Value)[] settings =
        [
            ("fire", scenario.Fire is { } fire && fire != new FireSettings()
                ? Table(("spread", fire.Spread), ("origin", fire.RandomOrigin ? "random" : null))
                : null),
            ("max_steps", scenario.MaxSteps == scenario.Model.DefaultMaxSteps ? null : scenario.MaxSteps),
            ("duration_steps", scenario.DurationSteps),
            ("warmup_steps", scenario.WarmupSteps > 0 ? scenario.WarmupSteps : null),
            ("boundary", scenario.IsPeriodic ? "periodic" : null),
            ("exits", ByName(symbols.Exits, scenario.Exits.Select(exit =>
                (exit.Name, Table(
                    ("width", exit.Width), ("max_flow", exit.MaxFlow), ("familiarity", exit.Familiarity),
                    ("refuge", exit.IsRefuge ? "true" : null)))))),
            ("zones", ByName(symbols.Zones, scenario.Zones.Select(zone =>
                (zone.Name, Table(("speed_factor", zone.SpeedFactor), ("measure", zone.Measure ? "true" : null)))))),
            ("doors", ByName(symbols.Zones,
                scenario.Doors.Select(door => (door.Name, Table(("width", door.Width), ("max_flow", door.MaxFlow)))))),
            ("events", Block(scenario.Events.Select(change => $"- {Describe(change, symbols)}"))),
            ("smoke", scenario.Smoke is { } smoke ? Describe(smoke, symbols) : null),
            ("tenability", scenario.Smoke?.Tenability is { } limits && limits != new Tenability()
                ? Table(("visibility", limits.Visibility), ("temperature", limits.Temperature), ("fed", limits.Fed))
                : null),
            ("populations", Block(scenario.Populations.Select(population => $"- {Describe(population, symbols)}"))),
        ];
        return string.Join('\n', Pairs(settings)).Replace(": \n", ":\n", StringComparison.Ordinal);
    }

    private static string Describe(Population population, SymbolMap symbols) => Table(
        ("name", Draft.Scalar(population.Name)),
        ("people", population.At is null ? population.People : null),
        ("at", population.At is { } points ? Draft.Scalar($"MULTIPOINT ({string.Join(", ", points.Select(Describe))})") : null),
        ("zone", symbols.Zones.TryGetValue(population.Zone ?? "", out var zone) ? zone : null),
        ("exit", symbols.Exits.TryGetValue(population.Exit ?? "", out var exit) ? exit : null),
        ("speed", Describe(population.Speed)),
        ("premovement", Describe(population.Premovement)),
        ("arrival", Describe(population.Arrival)),
        ("size", population.Size),
        ("knows", population.Knows.Count == 0 ? null : Table([.. population.Knows
            .Select(
                known => (symbols.Exits.TryGetValue(known.Exit, out var way) ? $"{way}" : known.Exit, (object?)known.Share))])),
        ("uses_stairs", population.UsesStairs ? null : "false"));

    // A way that has lost its symbol keeps its name, so that the draft says that it is missing.
    private static string Describe(WayEvent change, SymbolMap symbols) => Table(("at", change.At), (
        change.Opens ? "open" : "close",
        symbols.Exits.TryGetValue(change.Way, out var way) || symbols.Zones.TryGetValue(change.Way, out way)
            ? way : Draft.Scalar(change.Way)));

    // So does a zone with smoke.
    private static string? Describe(SmokeSettings smoke, SymbolMap symbols) => Block([
        .. Pairs([("start", smoke.Start > 0 ? smoke.Start : null), ("avoid", smoke.IsAvoided ? null : "false")]),
        "zones:",
        .. smoke.Zones.Select(zone =>
            $"  {(symbols.Zones.TryGetValue(zone.Name, out var symbol) ? $"{symbol}" : Draft.Scalar(zone.Name))}: "
            + Table([.. SmokeQuantity.All.Select(quantity => (quantity.Key, Describe(zone.Values[quantity.Index])))])),
    ]);

    private static object? Describe(TimeSeries? series) => series switch
    {
        null => null,
        { Times: [] } => series.Values[0],
        _ => $"[{string.Join(", ", series.Times.Zip(series.Values, Describe))}]",
    };

    private static string Describe(double time, double value) => FormattableString.Invariant($"[{time}, {value}]");

    private static string Describe(Vector2 point) => FormattableString.Invariant($"({point.X} {point.Y})");

    private static object? Describe(Distribution? distribution) => distribution switch
    {
        null => null,
        { Kind: DistributionKind.Constant } => distribution.Mean,
        { Kind: DistributionKind.Uniform } =>
            Table(("uniform", FormattableString.Invariant($"[{distribution.Min}, {distribution.Max}]"))),
        { Kind: DistributionKind.Triangular, Least: var least, Likeliest: var likeliest, Most: var most } => Table(
            ("triangular", FormattableString.Invariant($"[{least}, {likeliest}, {most}]")),
            ("min", distribution.Min), ("max", distribution.Max)),
        { Kind: DistributionKind.Weibull or DistributionKind.Gamma, Shape: var shape, Scale: var scale, Max: var most } => Table((
            distribution.Kind == DistributionKind.Gamma ? "gamma" : "weibull",
            Table(("shape", shape), ("scale", scale), ("min", distribution.Min), ("max", double.IsFinite(most) ? most : null)))),
        var (kind, mean, deviation, min, max) => Table((
            kind == DistributionKind.Normal ? "normal" : "lognormal",
            Table(("mean", mean), ("sd", deviation), ("min", min > 0 ? min : null), ("max", double.IsFinite(max) ? max : null)))),
    };

    private static string? ByName(Dictionary<string, char> symbols, IEnumerable<(string Name, string Table)> entries) =>
        Block(entries.Where(entry => symbols.ContainsKey(entry.Name)).Select(entry => $"{symbols[entry.Name]}: {entry.Table}"));

    private static string? Block(IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => $"\n  {line}")) is { Length: > 0 } block ? block : null;

    private static string Table(params (string Key, object? Value)[] entries) => $"{{{string.Join(", ", Pairs(entries))}}}";

    private static IEnumerable<string> Pairs((string Key, object? Value)[] entries) => entries
        .Where(entry => entry.Value is not null)
        .Select(entry => string.Create(CultureInfo.InvariantCulture, $"{entry.Key}: {entry.Value}"));
}
