using EvacCluster.Model.Checks;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>For each point that is shown: where its queues formed, and how dense its crowds were.</summary>
internal static class PlanSection
{
    private const int MostNamedZones = 40;

    public static Html Render(ShownPoints shown, FigureNumbering numbering, CancellationToken cancellation)
    {
        var maps = CrowdMaps.Measure(shown.All, cancellation);

        // One scale for all points, so that their colours compare.
        var densest = maps.Max(one => one?.Densest ?? 0);
        var top = densest < 1 ? Math.Max(Math.Ceiling(densest * 5), 1) / 5 : Math.Ceiling(densest);
        var density = new HeatScale("persons/m²", top);
        return Section.Of(
            "plan",
            "Where queues form",
            FigureNumbering.Caption([.. maps.Select(one => one?.Queues.Method ?? "").Distinct(), shown.Which]),
            shown.All.Select((point, index) => Maps(point, maps[index], density, point == shown.Lead, numbering)));
    }

    /// <summary>Each plan once, as it was understood.</summary>
    public static Html Plans(ShownPoints shown, FigureNumbering numbering)
    {
        var points = shown.All.Where(point => point.Typical is not null).OrderByDescending(point => point.Data.OpenExits.Count)
            .DistinctBy(point => (point.Data.PlanHash, point.Data.Model, point.Summary.PeopleUnplaced > 0)).ToList();
        return FigureNumbering.Grid(points.SelectMany(point => Figures(point, numbering)), "maps");
    }

    private static IEnumerable<Html> Figures(FocusPoint point, FigureNumbering numbering)
    {
        var (scenario, canvas) = (point.Typical!, ScenarioPicture.Draw(point.Typical!));
        if (scenario.Plan.HasStoreys && BuildingFigure.Whole(canvas) is var (svg, note))
        {
            yield return numbering.Figure($"Building{Of(point)}", FigureNumbering.Caption("Stairs are brown.", note), svg);
        }

        yield return numbering.Figure(
            $"Plan{Of(point)}",
            FigureNumbering.Caption(
                ColourKey(canvas.Look),
                scenario.Plan.Building is { Stairs.Count: > 0 }
                    ? "Below each storey lie the stairs down from it, unrolled and rising to the right. Their doors are brown."
                    : "",
                canvas.Look.ClosedWays.Count > 0 ? "A red cross marks a way that closes." : ""),
            PlanFigure.ToSvg(scenario, canvas, scale: null, zones: NamedZones(scenario)));
    }

    // Of many zones, only those that the study speaks of can be named legibly.
    private static IEnumerable<int> NamedZones(Scenario scenario) => scenario.Plan.Zones.Count <= MostNamedZones
        ? Enumerable.Range(0, scenario.Plan.Zones.Count)
        : scenario.Populations.Select(people => people.Zone).OfType<string>().Concat(scenario.Doors.Select(door => door.Name))
            .Concat(scenario.Zones.Select(zone => zone.Name)).Distinct().Take(MostNamedZones).Select(scenario.Plan.IndexOfZone);

    private static string Of(FocusPoint point) => point.Name.Length > 0 ? $": {point.MarkedName}" : "";

    private static Html Maps(FocusPoint point, CrowdMaps? maps, HeatScale density, bool isLead, FigureNumbering numbering)
    {
        if (maps is not { AreOfStoredRuns: true })
        {
            return Section.Notice($"No maps of density{Of(point)}. " + (point.Scenario is null
                ? $"Revision {point.Data.ModelRevision} of model '{point.Data.Model}' made these results. This version has "
                    + "another, so it cannot watch those runs again. Run the study again to get maps."
                : maps is null ? "Its runs are too long to watch again."
                : "Run again, the first runs did not end as they are stored."));
        }

        var queues = new QueueTable(maps.Queues);
        var look = ScenarioPicture.LookAtHighest(point.Scenario!, maps.Density, queues.Listed.Select(place => place.Line.Middle));
        var source = point.Data.Uncertainty is not null ? "From the first run, whose uncertain settings need not be the worst."
            : maps.Runs == 1 ? "From the first run."
            : $"From the first {maps.Runs} runs.";
        source += look.Excerpt is null ? "" : " Shown are only the storeys with the worst queues and the densest crowds.";
        var congested = maps.CongestedArea > 0
            ? $"On {maps.CongestedArea:0.#} m² it is above {CrowdMaps.Congested} persons/m² for more than a tenth of the time, "
                + "which IMO calls significant."
            : $"Nowhere is it above {CrowdMaps.Congested} persons/m² for more than a tenth of the time.";
        var figure = numbering.Figure(
            $"Density{Of(point)}",
            FigureNumbering.Caption(
                $"Averaged over the whole time, on the floor in view within a square of {maps.WindowMetres:0.#} m.",
                congested,
                queues.Listed.Count > 0 ? "Purple numbers are the ranks of the queues." : "",
                IsCutOff(look) ? "Pink floor has no way out." : "",
                source),
            PlanFigure.ToSvg(
                look.Scenario, Map(look, maps.Density, density), density,
                [.. queues.Listed.Select((place, index) => (place.Line, $"#{index + 1}"))]));
        var time = new HeatScale("% of the time", 100);
        return Html.Join(
            FigureNumbering.Grid([figure], "maps"),
            queues.Render($"Queues by time lost{Of(point)}", numbering),
            !isLead || maps.CongestedArea == 0 ? Html.Empty : FigureNumbering.Grid(
            [
                numbering.Figure(
                    $"Congestion{Of(point)}",
                    $"Time above {CrowdMaps.Congested} persons/m². {source}",
                    PlanFigure.ToSvg(look.Scenario, Map(look, maps.Congestion, time), time)),
            ], "maps"));
    }

    private static bool IsCutOff(PlanLook look) =>
        look.Sites is { } sites ? sites.Reach.CutOff.Count > 0 : ReachCheck.Run(look.Scenario).Any();

    private static string ColourKey(PlanLook look)
    {
        var (scenario, plan) = (look.Scenario, look.Plan);
        var doors = look.ZonesFromBelow().Count(look.IsDoor);
        var hasPeople = plan.People.Length > 0 || scenario.Populations.Any(people => people.At is not null);
        return "Open exits are green"
            + (scenario.Refuges.Any() ? ", refuges teal" : "")
            + (plan.Cells.Contains(CellKind.Furniture) && !look.IsTrueFloor ? ", furniture brown" : "")
            + (plan.Cells.Contains(CellKind.Entrance) ? ", entrances sky blue" : "")
            + (hasPeople ? ", drawn people dark blue" : "")
            + (plan.Zones.Count > doors ? ", zones pale blue" : "")
            + (doors > 0 ? ", doors orange" : "")
            + (plan.Fire.Length > 0 ? ", fire red" : "")
            + (IsCutOff(look) ? ", floor without a way out pink." : ".")
            + (look.Drawn is null || look.IsTrueFloor ? "" : " The model walks on the squares; the lines are the true walls.");
    }

    private static PlanCanvas Map(PlanLook look, float[] values, HeatScale scale)
    {
        var (grid, canvas) = (look.Scenario.Grid, new PlanCanvas(look));
        if (look.IsTrueFloor)
        {
            var reach = look.Sites!.Reach;
            var colours = Array.ConvertAll(values, value => Palette.Heat(value / scale.Top));
            canvas.ColourOfSite = site => reach.IsCutOff(site) ? Palette.Unreachable : colours[site];
            return canvas;
        }

        var reached = StartCells.ReachingAnExit(grid);
        for (var cell = 0; cell < values.Length; cell++)
        {
            if (!grid.Solid[cell] && grid.Kinds[cell] != CellKind.Exit)
            {
                canvas.Fill(grid.ToPlan(cell), reached[cell] ? Palette.Heat(values[cell] / scale.Top) : Palette.Unreachable);
            }
        }

        return canvas;
    }
}
