using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>Storeys, stairs, how people take them, and the ways that close during a run.</summary>
internal static class BuildingTables
{
    public static InputTable Storeys { get; } = new(
        "Storeys", "", ["storey", Column.Number("elevation (m)"), Column.Number("floor of each (m²)"), "stairs"],
        (_, scenario) => StoreyRows(scenario));

    public static InputTable Stairs { get; } = new(
        "Stairs",
        "The capacity is that of the steepest flight. The length is along the incline, with the landings.",
        [
            "stair", "serves", Column.Number("width (m)"), Column.Number("riser (m)"), Column.Number("tread (m)"),
            Column.Number("slope (°)"), Column.Number("length (m)"), Column.Number("capacity (persons/s)"),
            Column.Number("doors to it (m)"),
        ],
        (_, scenario) => (scenario.Plan.Building?.Stairs ?? []).Select((stair, index) => StairRow(stair, index, scenario)));

    public static InputTable StairUse { get; } = new(
        "People on stairs",
        "Free speeds along the incline. The default is a share of each person's own level speed, which the slope sets.",
        ["population", "takes stairs", "speed down (m/s)", "speed up (m/s)"],
        (_, scenario) => scenario.Plan.Building is { Stairs.Count: > 0 }
            ? PeopleTables.GroupsOf(scenario).Select(people => StairUseRow(people, scenario))
            : []);

    public static InputTable Events { get; } = new(
        "Events", "", [Column.Number("time (s)"), "way", "change"],
        (_, scenario) => scenario.Events.OrderBy(change => change.At)
            .Select(change => new Cell[] { DistributionText.Number(change.At), change.Way, change.Opens ? "opens" : "closes" }));

    /// <summary>Storeys by name, or the ends of three or more that lie one above the other.</summary>
    public static string Span(Building building, IEnumerable<int> storeys) => storeys.Distinct().Order().ToList() is var all
        && all.Count > 2 && all[^1] - all[0] == all.Count - 1
        ? $"{building.Storeys[all[0]].Name} to {building.Storeys[all[^1]].Name}"
        : string.Join(", ", all.Select(storey => building.Storeys[storey].Name));

    // The repeats of a storey share a row, where the same stairs serve them.
    private static IEnumerable<Cell[]> StoreyRows(Scenario scenario) =>
        from storey in (scenario.Plan.Building?.Storeys ?? []).Index()
        let stairs = scenario.Plan.Building!.Stairs.Where(stair => stair.Doors.Any(door => door.Storey == storey.Index))
        let area = $"{FloorArea.Of(scenario, null, storey.Item.Name):#,0.#}"
        group storey by (storey.Item.Family, Area: area, Stairs: string.Join(", ", stairs.Select(stair => stair.Name))) into alike
        select (Cell[])
        [
            Span(scenario.Plan.Building!, alike.Select(storey => storey.Index)),
            Range(alike.Select(storey => storey.Item.Elevation)),
            alike.Key.Area,
            alike.Key.Stairs,
        ];

    private static Cell[] StairRow(Stair stair, int index, Scenario scenario)
    {
        static Cell Step(double? size, double usual) => size is { } known ? Cell.Default($"{known:0.00#}", known == usual) : "";

        var terrain = Terrain.Of(scenario);
        var flights = terrain.Sites.Gates.All.Index().Where(gate => gate.Item.Stair == index && gate.Item.Slope > 0);
        return
        [
            stair.Name,
            Span(scenario.Plan.Building!, stair.Doors.Select(door => door.Storey)),
            $"{stair.Width:0.00#}",
            Step(stair.Riser, StairKeys.UsualRiser),
            Step(stair.Tread, StairKeys.UsualTread),
            $"{double.RadiansToDegrees(Math.Atan(SlopeOf(stair))):0}",
            $"{stair.Length:0.0}",
            $"{flights.Min(gate => (double?)terrain.Openings.Capacities[gate.Index]):0.00}",
            Range(stair.Doors.Select(door => door.OnStair.Length)),
        ];
    }

    private static Cell[] StairUseRow(Population people, Scenario scenario)
    {
        var preset = Preset.All[(int)scenario.Parameters[CalibratedParameters.PresetName]];
        Cell Speed(Distribution? given, bool isUp) => !people.UsesStairs ? ""
            : given is not null ? DistributionText.Of(given)
            : Cell.Default(Range(scenario.Plan.Building!.Stairs.Select(SlopeOf).Select(slope =>
                StairLaws.Descending(slope, preset) * (isUp ? StairLaws.Climbing(slope, preset) : 1))) + " × level speed");
        var takes = people.UsesStairs ? Cell.Default("yes") : "no";
        return [people.Name, takes, Speed(people.DownSpeed, isUp: false), Speed(people.UpSpeed, isUp: true)];
    }

    private static double SlopeOf(Stair stair) => stair.Flights.Select(flight => Math.Abs(flight.Slope)).DefaultIfEmpty().Max();

    private static string Range(IEnumerable<double> values) =>
        values.Select(value => Math.Round(value, 2)).Distinct().Order().ToList() switch
        {
            [] => "",
            [var only] => $"{only:0.00}",
            var all => $"{all[0]:0.00} to {all[^1]:0.00}",
        };
}
