using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Checking;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>The ways out, as the model has them.</summary>
internal static class OpeningTables
{
    private const string Widths = "A width is the clear width, measured on the plan unless the study sets it.";

    private static readonly Column[] Measures =
        [Column.Number("width (m)"), "which is", Column.Number("capacity (persons/s)"), Column.Number("flow limit (persons/s)")];

    public static InputTable Exits { get; } =
        new("Exits", Widths, ["exit", "place", "state", .. Measures, Column.Number("familiarity")], ExitRows);

    public static InputTable Doors { get; } = new(
        "Inner doors",
        $"The narrowest first. {Widths} Narrow places without a name limit the flow as well.",
        ["door", "place", .. Measures],
        DoorRows);

    public static InputTable Zones { get; } = new(
        "Zones with a speed of their own", "", ["zone", Column.Number("floor (m²)"), Column.Number("speed factor")],
        (_, scenario) => scenario.Zones.Where(zone => zone.SpeedFactor != 1).Select(zone => new Cell[]
        {
            zone.Name, $"{FloorArea.Of(scenario, zone.Name):#,0.#}", DistributionText.Number(zone.SpeedFactor),
        }));

    private static IEnumerable<Cell[]> ExitRows(FocusPoint point, Scenario scenario)
    {
        var (plan, widths) = (scenario.Plan, WidthsOf(point, scenario));
        foreach (var (index, exit) in plan.Exits.Index())
        {
            var given = scenario.Exits.FirstOrDefault(set => set.Name == exit.Name);
            yield return !scenario.OpenExits.Contains(index)
                ? [exit.Name, "", new("closed") { IsBad = true }, "", "", "", "", ""] :
            [
                Named(exit.Name, widths?.PiecesOfExit(index)),
                widths?.PlaceOfExit(index) ?? Middle(scenario, exit.Cells),
                new(given?.IsRefuge == true ? "refuge" : "open",
                    scenario.Events.Any(change => change.Way == exit.Name && !change.Opens) ? "an event closes it" : ""),
                .. MeasuresOf(scenario, widths?.OfExit(index), widths?.CapacityOfExit(index), given?.Width, given?.MaxFlow),
                given?.Familiarity is { } familiarity ? DistributionText.Number(familiarity)
                    : scenario.Model.Has(ModelFeatures.Familiarity) ? Cell.Default("1") : "",
            ];
        }
    }

    private static IEnumerable<Cell[]> DoorRows(FocusPoint point, Scenario scenario)
    {
        var (widths, look) = (WidthsOf(point, scenario), new PlanLook(scenario));
        return
            from zone in scenario.Plan.Zones.Index()
            where scenario.Model.Has(ModelFeatures.Openings) && look.IsDoor(zone.Index)
            let given = scenario.Doors.FirstOrDefault(door => door.Name == zone.Item.Name)
            orderby Math.Round(widths?.OfDoor(zone.Index) ?? 0, 2), zone.Item.Name.Length
            select (Cell[])
            [
                Named(zone.Item.Name, widths?.PiecesOfDoor(zone.Index)),
                widths?.PlaceOfDoor(zone.Index) ?? Middle(scenario, zone.Item.Cells),
                .. MeasuresOf(
                    scenario, widths?.OfDoor(zone.Index), widths?.CapacityOfDoor(zone.Index), given?.Width, given?.MaxFlow),
            ];
    }

    // Another revision of the model may have measured the plan differently.
    private static OpeningWidths? WidthsOf(FocusPoint point, Scenario scenario) =>
        point.Scenario is null ? null : OpeningWidths.Of(scenario);

    private static Cell Named(string name, int? pieces) => new(name, pieces > 1 ? $"{pieces} openings together" : "");

    private static string Middle(Scenario scenario, int[] cells) =>
        cells.Length == 0 ? "" : scenario.Plan.Describe(cells[cells.Length / 2]);

    private static Cell[] MeasuresOf(Scenario scenario, double? width, double? capacity, double? setWidth, double? maxFlow) =>
    [
        $"{setWidth ?? width:0.00}",
        setWidth is not null ? "set" : scenario.Model.Has(ModelFeatures.Openings) ? "as drawn" : "in whole cells",
        $"{capacity:0.00}",
        maxFlow is { } limit ? DistributionText.Number(limit)
            : scenario.Model.Has(ModelFeatures.Openings) ? Cell.Default("none") : "",
    ];
}
