using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>A part of a way, which ends with a move through gates or out of the building.</summary>
/// <param name="Gates">Those that the move passes.</param>
/// <param name="Distance">What is left of the way from there.</param>
/// <param name="Next">The stage that follows; 0 for the last.</param>
/// <param name="End">
/// Of the last stage: its mouth, or the complement of a site at which an exit was opened during the run.
/// </param>
internal readonly record struct Stage(int[]? Gates, float Distance, int Next, int End = 0);

/// <summary>The gates on the way from each site, whatever their capacities. It can be used again for changed routes.</summary>
internal sealed class Stages(SiteMap sites)
{
    private readonly Stack<(int Site, int Link)> way = new();

    /// <summary>Each comes after the one that follows it on the way. Entry 0 stands for none.</summary>
    public List<Stage> All { get; } = [default];

    /// <summary>For each site, its index in <see cref="All"/>.</summary>
    public int[] OfSite { get; } = new int[sites.Layout.Count];

    /// <summary>Follows a route down its distances, and fills in its directions.</summary>
    public void Trace(Route route)
    {
        Array.Clear(OfSite);
        All.RemoveRange(1, All.Count - 1);
        TraceEnds(route);
        for (var start = 0; start < OfSite.Length; start++)
        {
            var site = start;
            route.Leads[site] = route.Reaches(site) ? Leads.At(site, route, sites) : default;
            while (OfSite[site] == 0 && route.Reaches(site) && route.SteepestLink(site) is >= 0 and var link)
            {
                way.Push((site, link));
                route.Onwards[site] = sites.Around[site].Links[link].Direction;
                site += sites.Around[site].Links[link].Offset;
            }

            for (var stage = OfSite[site]; way.TryPop(out var step);)
            {
                OfSite[step.Site] = stage = stage > 0 && sites.Gates.OfSite[step.Site]?.OfLink[step.Link] is { } passed
                    ? Add(new(passed, route.Distances[step.Site], stage))
                    : stage;
            }
        }
    }

    private void TraceEnds(Route route)
    {
        for (var index = 0; index < route.OpenedSites.Count; index++)
        {
            OfSite[route.OpenedSites[index]] = Add(new(null, 0, 0, ~route.OpenedSites[index]));
        }

        foreach (var mouth in route.Destination.Mouths)
        {
            foreach (var site in sites.Gates.SitesAtMouth[mouth])
            {
                if (route.ExitMoveFrom(sites.Gates.OfSite[site]) is { } move && move.Mouth == mouth)
                {
                    (route.Onwards[site], OfSite[site]) = (move.Direction, Add(new(move.Gates, 0, 0, mouth)));
                }
            }
        }
    }

    private int Add(Stage stage)
    {
        All.Add(stage);
        return All.Count - 1;
    }
}
