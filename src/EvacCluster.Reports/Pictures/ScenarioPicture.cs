using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Pictures;

/// <summary>A scenario as it was understood: floor, zones, doors, what cannot reach an exit, fire and drawn people.</summary>
internal static class ScenarioPicture
{
    // The repeats of a storey are drawn once in a building of more storeys than this, unless smoke tells them apart.
    private const int MostDrawnEach = 4;

    // More storeys than this leave too little of a page for each.
    private const int MostMapped = 12;

    /// <param name="scenario">What to draw.</param>
    /// <param name="marks">Lines to mark and label, in the plan's coordinates. Labels are short and in ASCII.</param>
    public static PlanCanvas Draw(Scenario scenario, IReadOnlyList<(Segment Line, string Label)>? marks = null)
    {
        var (plan, look) = (scenario.Plan, new PlanLook(scenario));
        if (look.IsTrueFloor && plan.Building?.Storeys.Count > MostDrawnEach && scenario.Smoke is null)
        {
            var groups = StoreyGroup.Of(look, (marks ?? []).Select(mark => mark.Line.Middle));
            look = new PlanLook(scenario) { Excerpt = new SheetExcerpt(groups, scenario.CellSize) };
        }

        var canvas = new PlanCanvas(look, (Palette.Zone, Palette.Door)) { Marks = marks ?? [] };
        if (look.Sites is { } sites)
        {
            canvas.ColourOfSite = sites.Reach.CutOff.Count == 0
                ? null
                : site => sites.Reach.IsCutOff(site) ? Palette.Unreachable : null;
        }
        else
        {
            FillUnreachableCells(canvas, scenario.Grid);
        }

        Array.ForEach(plan.Fire, cell => canvas.Fill(cell, Palette.Fire));
        var given = scenario.Populations.SelectMany(population => population.At ?? []);
        foreach (var point in (look.IsTrueFloor ? look.Drawn!.People : plan.People.Select(look.CentreOf)).Concat(given))
        {
            canvas.Dot(point, Palette.Person);
        }

        return canvas;
    }

    /// <summary>For a map of a value by site. Of a tall building it has only the storeys where that value is highest.</summary>
    /// <param name="scenario">The plan.</param>
    /// <param name="values">By site.</param>
    /// <param name="marked">Points whose storeys come first.</param>
    public static PlanLook LookAtHighest(Scenario scenario, float[] values, IEnumerable<Vector2> marked)
    {
        var look = new PlanLook(scenario);
        if (look.Sites is not { Panels: { Building.Storeys.Count: > MostMapped } panels } sites)
        {
            return look;
        }

        var highest = sites.Layout.Sites.Where(site => values[site] > 0).OrderByDescending(site => values[site]);
        var storeys = marked.Select(point => look.PanelAt(point).Storey).Concat(highest.Select(site => panels[site].Storey))
            .Append(0).Distinct().Take(MostMapped).Order().Select(storey => new StoreyGroup(panels.Building, storey));
        return new PlanLook(scenario) { Excerpt = new SheetExcerpt([.. storeys], scenario.CellSize) };
    }

    private static void FillUnreachableCells(PlanCanvas canvas, Grid grid)
    {
        var reached = StartCells.ReachingAnExit(grid);
        for (var cell = 0; cell < grid.CellCount; cell++)
        {
            if (!grid.Solid[cell] && !reached[cell])
            {
                canvas.Fill(grid.ToPlan(cell), Palette.Unreachable);
            }
        }
    }
}
