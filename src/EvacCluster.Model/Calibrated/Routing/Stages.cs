using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>A part of a way, which ends with a move through gates or out of the building.</summary>
/// <param name="Gates">Those that the move passes.</param>
/// <param name="Distance">What is left of the way from there.</param>
/// <param name="Next">The stage that follows; 0 for the last.</param>
/// <param name="End">
/// Of the last stage: its mouth, or the complement of a site at which an exit was opened during the run.
/// </param>
internal readonly record struct Stage(int[]? Gates, float Distance, int Next, int End = 0)
{
    /// <summary>Stages that pass the same gates on to the same stage are one, wherever they cross them.</summary>
    public static IEqualityComparer<Stage> Alike { get; } = EqualityComparer<Stage>.Create(
        (one, other) => (one.Next, one.End) == (other.Next, other.End) && one.Gates.AsSpan().SequenceEqual(other.Gates),
        stage => HashCode.Combine(stage.Next, stage.End, stage.Gates?[0]));
}

/// <summary>The gates on the way from each site, whatever their capacities. It can be used again for changed routes.</summary>
internal sealed class Stages(SiteMap sites)
{
    private readonly Stack<(int Site, int Link)> way = new();
    private readonly Dictionary<Stage, int> known = new(Stage.Alike);

    /// <summary>Each comes after the one that follows it on the way. Entry 0 stands for none.</summary>
    public List<Stage> All { get; } = [default];

    /// <summary>For each site, its index in <see cref="All"/>.</summary>
    public int[] OfSite { get; } = new int[sites.Layout.Count];

    /// <summary>Follows a route down its distances, and fills in its directions.</summary>
    public void Trace(Route route)
    {
        Array.Clear(OfSite);
        All.RemoveRange(1, All.Count - 1);
        known.Clear();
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

    /// <summary>Gives each site the label of its stage.</summary>
    public ushort[] Spread(List<ushort> labels, ushort[] ofSite)
    {
        for (var site = 0; site < ofSite.Length; site++)
        {
            ofSite[site] = labels[OfSite[site]];
        }

        return ofSite;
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
        if (known.TryAdd(stage, All.Count))
        {
            All.Add(stage);
        }

        return known[stage];
    }
}
