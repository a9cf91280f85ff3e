using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>Who is in the building, and when they set off.</summary>
internal static class PeopleTables
{
    private const string Drawn = "drawn in the plan";

    public static InputTable Populations { get; } = new(
        "Populations",
        "The floor is that with a way out, where they start.",
        [
            "population", Column.Number("people"), "start", "storeys", Column.Number("floor (m²)"),
            Column.Number("m² per person"),
            "free speed (m/s)", "exits", Column.Number("size"),
        ],
        (point, scenario) => GroupsOf(scenario).Select(people => PopulationRow(people, point, scenario)));

    public static InputTable Premovement { get; } = new(
        "Pre-movement",
        "The time from the alarm until a person sets off. People with an arrival come in then, or as soon as there is room.",
        [
            "population", "distribution (s)", Column.Number("1st percentile"), Column.Number("median"),
            Column.Number("99th percentile"), "arrival (s)",
        ],
        (_, scenario) => GroupsOf(scenario).Select(PremovementRow));

    /// <summary>With those who are of no population.</summary>
    public static IEnumerable<Population> GroupsOf(Scenario scenario) =>
    [
        .. new Population[] { new(Drawn, scenario.Plan.People.Length) { At = [] }, new("people", scenario.People) }
            .Where(people => people.People > 0),
        .. scenario.Populations,
    ];

    private static Cell[] PopulationRow(Population people, FocusPoint point, Scenario scenario)
    {
        var (hasKinds, atEntrances) =
            (scenario.Model.Has(ModelFeatures.Populations), scenario.Model.Has(ModelFeatures.StartsAtEntrances));
        var area = people.At is null && !atEntrances && point.Scenario is not null
            ? FloorArea.Of(scenario, people.Zone, people.Storeys)
            : 0;
        var known = string.Join(", ", people.Knows.Select(exit => $"{100 * exit.Share:0.#}\u00a0% know {exit.Exit}"));
        return
        [
            people.Name,
            $"{people.People:N0}",
            people.At is not null ? "given places"
                : people.Zone is { } zone ? $"zone {zone}"
                : Cell.Default(atEntrances ? "the entrances" : "anywhere"),
            StoreysOf(people, scenario),
            area > 0 ? $"{area:#,0.#}" : "",
            area > 0 && people is { People: > 0, Arrival: null } ? $"{area / people.People:0.00}" : "",
            people.Speed is { } speed ? DistributionText.Of(speed) : hasKinds ? UsualSpeed(scenario) : "",
            people.Exit is { } own ? $"only {own}" : known.Length > 0 ? known : hasKinds ? Cell.Default("all known") : "",
            people.Size is { } size ? DistributionText.Number(size)
                : scenario.Populations.Any(other => other.Size is not null) ? Cell.Default("1") : "",
        ];
    }

    private static Cell StoreysOf(Population people, Scenario scenario) =>
        scenario.Plan.Building is not { HasStoreys: true } building || people.Name == Drawn ? ""
        : people.Storeys.Count == 0 ? Cell.Default("any")
        : new(
            BuildingTables.Span(building, people.Storeys.Select(building.IndexOfStorey)),
            people.IsPerStorey ? $"{people.People / people.Storeys.Count:N0} on each" : "");

    private static Cell UsualSpeed(Scenario scenario) => Cell.Default(
        DistributionText.Of(Group.UsualSpeed(scenario)),
        SettingTables.IsDefault(scenario, CalibratedParameters.Speed)
            && SettingTables.IsDefault(scenario, CalibratedParameters.SpeedSd));

    private static Cell[] PremovementRow(Population people)
    {
        string At(double share) => people.Premovement is not { } times ? ""
            : $"{(times is { Deviation: 0, Kind: not DistributionKind.Uniform } ? times.Mean : Quantiles.At(times, share)):0.#}";
        return
        [
            people.Name,
            people.Premovement is { } given ? DistributionText.Of(given) : Cell.Default("none"),
            At(0.01), At(0.5), At(0.99),
            people.Arrival is not { } arrival ? ""
                : people.Waves is null ? DistributionText.Of(arrival)
                : $"at set times, {arrival.Min:0.#} to {arrival.Max:0.#}",
        ];
    }
}
