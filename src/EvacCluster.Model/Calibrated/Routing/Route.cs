using System.Runtime.CompilerServices;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>A gate on the way that is narrower than all those after it, and so may have a queue of its own.</summary>
/// <param name="Exit">The plan's exit at the end of the way; -1 for one opened during the run.</param>
/// <param name="Gate">The gate; -1 for an exit opened during the run.</param>
/// <param name="Queue">The same number on every route through that gate.</param>
/// <param name="Capacity">Persons per second.</param>
/// <param name="Distance">What is left of the way from there.</param>
/// <param name="Next">The next bottleneck on the way; 0 for none.</param>
internal readonly record struct Bottleneck(int Exit, int Gate, int Queue, float Capacity, float Distance, ushort Next);

/// <summary>Where a route leads, and what it may pass on the way.</summary>
/// <param name="Mouths">The gates of the exits that it ends at, in ascending order.</param>
/// <param name="WalksOverExits">Whether it may lead over other exits, as that of people who are bound to one does.</param>
/// <param name="AvoidedGate">A gate that it does not pass, or -1.</param>
internal sealed record Destination(int[] Mouths, bool WalksOverExits = false, int AvoidedGate = -1);

/// <summary>The way from every site to the nearest of some exits.</summary>
internal sealed class Route(SiteMap sites, Destination destination, float[] distances, byte[]? onwards = null)
{
    private readonly ulong overExitMask = destination.WalksOverExits ? 0 : ulong.MaxValue;
    private readonly int avoidedGate = destination.AvoidedGate;

    public Destination Destination => destination;

    /// <summary>Sites from which people leave without a gate, since an exit was opened there during the run.</summary>
    public IReadOnlyList<int> OpenedSites { get; set; } = [];

    /// <summary>Walking time in metres of level floor; infinite where there is no way.</summary>
    public float[] Distances => distances;

    /// <summary>The <see cref="CrowdFlow"/>; null on a route that has no wide part.</summary>
    public Bearing[]? CrowdBearings { get; set; }

    /// <summary>
    /// For each site, the index of its first bottleneck in <see cref="Bottlenecks"/>, whose entry 0 stands for none.
    /// </summary>
    public ushort[] BottleneckAt { get; } = new ushort[distances.Length];

    /// <summary>For each site, the direction of its view in which the way leads on.</summary>
    public byte[] Onwards { get; } = onwards ?? new byte[distances.Length];

    public List<Bottleneck> Bottlenecks { get; } = [new(Exit: -1, Gate: -1, 0, 0, 0, 0)];

    /// <summary>The mouths that can no longer be used from a site, since fire stands in them.</summary>
    public Func<ExitMove, bool>? IsLost { get; set; }

    public bool Reaches(int site) => float.IsFinite(distances[site]);

    public Bottleneck BottleneckFrom(int site) => Bottlenecks[BottleneckAt[site]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(SiteGates? gates, int link) => gates is null
        || (((gates.OverExit & overExitMask) >> link & 1) == 0
            && (avoidedGate < 0 || gates.OfLink[link] is not { } passed || !passed.AsSpan().Contains(avoidedGate)));

    /// <summary>The shortest step out through one of its exits, if there is any from this site.</summary>
    public ExitMove? ExitMoveFrom(SiteGates? gates)
    {
        ExitMove? best = null;
        foreach (var move in gates?.ExitMoves ?? [])
        {
            if ((best is null || move.Length < best.Length) && destination.Mouths.AsSpan().BinarySearch(move.Mouth) >= 0
                && (avoidedGate < 0 || !move.Gates.AsSpan().Contains(avoidedGate)) && IsLost?.Invoke(move) != true)
            {
                best = move;
            }
        }

        return best;
    }

    /// <summary>The link that lies most directly on the way, or -1 if none leads nearer.</summary>
    public int SteepestLink(int site)
    {
        var (links, gates, best, steepest) = (sites.Around[site].Links, sites.Gates.OfSite[site], -1, 0f);
        for (var link = 0; link < links.Length; link++)
        {
            var slope = (distances[site] - distances[site + links[link].Offset]) / links[link].Length;
            if (slope > steepest && Allows(gates, link))
            {
                (best, steepest) = (link, slope);
            }
        }

        return best;
    }

    /// <summary>The next site on the way, or the site itself if none is nearer.</summary>
    public int Next(int site) => SteepestLink(site) is >= 0 and var link ? site + sites.Around[site].Links[link].Offset : site;
}
