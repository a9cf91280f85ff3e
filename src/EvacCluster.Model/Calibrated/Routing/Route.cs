using System.Runtime.CompilerServices;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// A gate on the way that may have a queue of its own: one that is narrower than all after it, or the last on a stair.
/// </summary>
/// <param name="Exit">The plan's exit at the end of the way; -1 for one opened during the run.</param>
/// <param name="Gate">The gate; -1 for an exit opened during the run.</param>
/// <param name="Queue">The same number on every route through that gate.</param>
/// <param name="Capacity">Persons per second.</param>
/// <param name="Distance">What is left of the way from there.</param>
/// <param name="Next">The next bottleneck on the way; 0 for none.</param>
internal readonly record struct Bottleneck(int Exit, int Gate, int Queue, float Capacity, float Distance, ushort Next)
{
    /// <summary>The least capacity from here on.</summary>
    public float LeastCapacity { get; init; } = Capacity;

    /// <summary>The first stair from here on that has a queue; -1 for none.</summary>
    public int Stair { get; init; } = -1;
}

/// <summary>The way from every site to the nearest of some exits.</summary>
internal sealed class Route(SiteMap sites, Destination destination, float[] distances, Route? traced = null)
{
    private readonly ulong overExitMask = destination.WalksOverExits ? 0 : ulong.MaxValue;
    private readonly GateState[]? states = destination.StatesOf(sites.Gates.All.Length);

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
    public ushort[] BottleneckAt { get; set; } = [];

    /// <summary>For each site, the direction of its view in which the way leads on.</summary>
    public byte[] Onwards { get; } = traced?.Onwards ?? new byte[distances.Length];

    /// <summary>One for each site.</summary>
    public Leads[] Leads { get; } = traced?.Leads ?? new Leads[distances.Length];

    public List<Bottleneck> Bottlenecks { get; } = [new(Exit: -1, Gate: -1, 0, 0, 0, 0)];

    /// <summary>The mouths that can no longer be used from a site, since fire stands in them.</summary>
    public Func<ExitMove, bool>? IsLost { get; set; }

    /// <summary>The sites that count <see cref="Avoidance.Cost"/> times in its distances; null if there are none.</summary>
    public bool[]? IsAvoided { get; set; }

    /// <summary>What a metre of its distances is worth at a site.</summary>
    public float EaseAt(int site) => IsAvoided?[site] == true ? 1 / Avoidance.Cost : 1;

    public bool Reaches(int site) => float.IsFinite(distances[site]);

    public Bottleneck BottleneckFrom(int site) => Bottlenecks[BottleneckAt[site]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(SiteGates? gates, int link) => gates is null
        || (states is null ? ((gates.OverExit & overExitMask) >> link & 1) == 0 : PassesBarriers(gates, link));

    /// <summary>The shortest step out through one of its exits, if there is any from this site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExitMove? ExitMoveFrom(SiteGates? gates) => gates is { ExitMoves.Length: > 0 } ? Shortest(gates.ExitMoves) : null;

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

    private ExitMove? Shortest(ExitMove[] moves)
    {
        ExitMove? best = null;
        foreach (var move in moves)
        {
            if ((best is null || move.Length < best.Length) && destination.Mouths.AsSpan().BinarySearch(move.Mouth) >= 0
                && (states is null || Highest(move.Gates) < GateState.Gone) && IsLost?.Invoke(move) != true)
            {
                best = move;
            }
        }

        return best;
    }

    private bool PassesBarriers(SiteGates gates, int link)
    {
        foreach (var mouth in (gates.OverExit >> link & 1) == 0 ? default : gates.MouthsOver.AsSpan())
        {
            if (states![mouth] == GateState.Shut || (states[mouth] != GateState.Gone && overExitMask != 0))
            {
                return false;
            }
        }

        return Highest(gates.OfLink[link]) <= ((gates.Inwards >> link & 1) == 0 ? GateState.NoEntry : GateState.Open);
    }

    private GateState Highest(int[]? gates)
    {
        var highest = GateState.Open;
        foreach (var gate in gates.AsSpan())
        {
            highest = states![gate] > highest ? states[gate] : highest;
        }

        return highest;
    }
}
