using EvacCluster.Model.Checks;
using EvacCluster.Model.Plans;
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
        var withheld = point.Scenario is null
                ? $"Revision {point.Data.ModelRevision} of model '{point.Data.Model}' made these results. This version has "
                + "another, so it cannot watch those runs again. Run the study again to get maps."
            : maps is { AreOfStoredRuns: false } ? "Run again, the first runs did not end as they are stored."
            : null;
        var notice = withheld is null ? Html.Empty : Html.Of($"""<p class="notice">No maps of density{of}. {withheld}</p>""");
        if (point.Described is not { } scenario)
        {
            return notice;
        }

        var (look, isTooLong) = (new PlanLook(scenario), maps is null && withheld is null);
        var plan = numbering.Figure(
            $"Plan{of}",
            ColourKey(look) + (isTooLong ? " A run is too long to watch again for maps of density." : ""),
            PlanFigure.ToSvg(scenario, ScenarioPicture.Draw(scenario), scale: null));
        if (maps is not { AreOfStoredRuns: true })
        {
            return Html.Join(notice, FigureNumbering.Grid([plan], "maps"));
        }

        var source = maps.Runs == 1 ? "From the first run." : $"From the first {maps.Runs} runs.";
        return FigureNumbering.Grid(
        [
            plan,
            numbering.Figure(
                $"Density{of}",
                $"Averaged over the whole time, on the floor in view within a square of {maps.WindowMetres:0.#} m. {source}",
                Map(look, maps.Density, density)),
            numbering.Figure(
                $"Congestion{of}",
                $"Time above {CrowdMaps.Congested} persons/m². "
                + $"On {maps.CongestedArea:0.#} m² it is more than a tenth, which IMO calls significant. {source}",
                Map(look, maps.Congestion, new HeatScale("% of the time", 100))),
        ], "maps");
    }

    private static string ColourKey(PlanLook look)
    {
        var (scenario, plan) = (look.Scenario, look.Plan);
        var doors = look.ZonesFromBelow().Count(look.IsDoor);
        var hasPeople = plan.People.Length > 0 || scenario.Populations.Any(people => people.At is not null);
        var isCutOff = look.Sites is { } sites ? sites.Reach.CutOff.Count > 0 : ReachCheck.Run(scenario).Any();
        return "Open exits are green"
            + (plan.Cells.Contains(CellKind.Furniture) && !look.IsTrueFloor ? ", furniture brown" : "")
            + (plan.Cells.Contains(CellKind.Entrance) ? ", entrances sky blue" : "")
            + (hasPeople ? ", drawn people dark blue" : "")
            + (plan.Zones.Count > doors ? ", zones pale blue" : "")
            + (doors > 0 ? ", doors orange" : "")
            + (plan.Fire.Length > 0 ? ", fire red" : "")
            + (isCutOff ? ", floor without a way out pink." : ".")
            + (look.Drawn is null || look.IsTrueFloor ? "" : " The model walks on the squares; the lines are the true walls.");
    }

    private static string Map(PlanLook look, float[] values, HeatScale scale)
    {
        var (grid, canvas) = (look.Scenario.Grid, new PlanCanvas(look));
        if (look.IsTrueFloor)
        {
            canvas.ColourOfSite = site => Palette.Heat(values[site] / scale.Top);
            return PlanFigure.ToSvg(look.Scenario, canvas, scale);
        }

        for (var cell = 0; cell < values.Length; cell++)
        {
            if (!grid.Solid[cell] && grid.Kinds[cell] != CellKind.Exit)
            {
                canvas.Fill(grid.ToPlan(cell), Palette.Heat(values[cell] / scale.Top));
            }
        }

        return PlanFigure.ToSvg(look.Scenario, canvas, scale);
    }
}
