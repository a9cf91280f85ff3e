using EvacCluster.Model.Checks;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The plan, and where crowds stand in it, for the first and the last of the points in focus.</summary>
internal static class PlanSection
{
    public static Html Render(IReadOnlyList<FocusPoint> focus, FigureNumbering numbering, CancellationToken cancellation)
    {
        List<FocusPoint> points = focus.Count > 1 ? [focus[0], focus[^1]] : [focus[0]];
        var maps = points.ConvertAll(point =>
            point.Scenario is null ? null : CrowdMaps.Measure(point.Scenario, point.RunsOfScenario, cancellation));

        // One scale for both points, so that their colours compare.
        var densest = maps.Max(one => one?.Densest ?? 0);
        var top = densest < 1 ? Math.Max(Math.Ceiling(densest * 20), 1) / 20 : Math.Ceiling(densest);
        var density = new HeatScale("persons/m²", top);
        return Html.Of($"""
            <section id="plan">
            <h2>Where crowds form</h2>
            {points.Select((point, index) => Maps(point, maps[index], density, numbering))}
            </section>
            """);
    }

    private static Html Maps(FocusPoint point, CrowdMaps? maps, HeatScale density, FigureNumbering numbering)
    {
        var of = point.Name.Length > 0 ? $": {point.Name}" : "";
        if (point.Scenario is not { } scenario)
        {
            const string Reason = "Another revision of the model made these results, so they cannot be watched again.";
            return Html.Of($"""<p class="notice">No maps{of}. {Reason}</p>""");
        }

        var key = ColourKey(scenario);
        var plan = numbering.Figure(
            $"Plan{of}",
            maps is null ? $"{key} A run is too long to watch again for maps of density." : key,
            PlanFigure.ToSvg(scenario, ScenarioPicture.Draw(scenario), scale: null));
        if (maps is null)
        {
            return FigureNumbering.Grid([plan], "maps");
        }

        var source = maps.Runs == 1 ? "From the first run." : $"From the first {maps.Runs} runs.";
        return FigureNumbering.Grid(
        [
            plan,
            numbering.Figure(
                $"Density{of}",
                $"Averaged over the whole time, in a square of {maps.WindowMetres:0.#} m around each cell. {source}",
                Map(scenario, maps.Density, density)),
            numbering.Figure(
                $"Congestion{of}",
                $"Time above {CrowdMaps.Congested} persons/m². "
                + $"On {maps.CongestedArea:0.#} m² it is more than a tenth, which IMO calls significant. {source}",
                Map(scenario, maps.Congestion, new HeatScale("% of the time", 100))),
        ], "maps");
    }

    private static string ColourKey(Scenario scenario)
    {
        var plan = scenario.Plan;
        return "Open exits are green"
            + (plan.Cells.Contains(CellKind.Furniture) ? ", furniture brown" : "")
            + (plan.Cells.Contains(CellKind.Entrance) ? ", entrances sky blue" : "")
            + (plan.People.Length > 0 ? ", drawn people dark blue" : "")
            + (plan.Zones.Count > scenario.Doors.Count ? ", zones pale blue" : "")
            + (scenario.Doors.Count > 0 ? ", doors orange" : "")
            + (plan.Fire.Length > 0 ? ", fire red" : "")
            + (ReachCheck.Run(scenario).Any() ? ", floor without a way out pink." : ".");
    }

    private static string Map(Scenario scenario, float[] values, HeatScale scale)
    {
        var (grid, canvas) = (scenario.Grid, new PlanCanvas(new PlanLook(scenario)));
        for (var cell = 0; cell < values.Length; cell++)
        {
            if (!grid.Solid[cell] && grid.Kinds[cell] != CellKind.Exit)
            {
                canvas.Fill(grid.ToPlan(cell), Palette.Heat(values[cell] / scale.Top));
            }
        }

        return PlanFigure.ToSvg(scenario, canvas, scale);
    }
}
