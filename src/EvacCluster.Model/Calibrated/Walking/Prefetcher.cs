using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// Asks the processor for the memory that the next few people will need. In a large crowd each of them acts in another part of
/// the plan, and waiting for that memory would be most of a run's time. It changes no result.
/// </summary>
internal sealed class Prefetcher(Terrain terrain, Occupancy occupancy, ExitChoice exits, Walker[] walkers)
{
    // So many people ahead: their own record is fetched first, since it says where they stand.
    private const int RecordsAhead = 4;
    private const int SitesAhead = 2;

    private readonly Neighbourhood[] around = terrain.Sites.Around;
    private readonly SiteGates?[] gatesOf = terrain.Sites.Gates.OfSite;
    private readonly SitePanels? panels = terrain.Sites.Panels;
    private readonly int stride = terrain.Sites.Lattice.Stride;

    /// <param name="due">The people who act after the present one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void For(ReadOnlySpan<int> due)
    {
        if (due.Length > RecordsAhead)
        {
            ref var walker = ref walkers[due[RecordsAhead]];
            Fetch(in walker);
            Fetch(in Unsafe.AddByteOffset(ref walker, 64));
            Fetch(in Unsafe.AddByteOffset(ref walker, Unsafe.SizeOf<Walker>() - 1));
        }

        if (due.Length > SitesAhead && walkers[due[SitesAhead]] is { Route: >= 0 and var index, Site: var site })
        {
            var route = exits.Routes[index];
            Fetch(in around[site]);
            Fetch(in gatesOf[site]);
            Fetch(in route.Leads[site]);
            Fetch(in route.Onwards[site]);
            Fetch(in terrain[site]);
            if (panels is not null)
            {
                Fetch(in panels.PatchOf(site));
            }

            for (var row = -stride; row <= stride; row += stride)
            {
                Fetch(in Unsafe.Add(ref route.Distances[site], row));
                Fetch(in occupancy.SpotNear(site, row));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Fetch<T>(ref readonly T place)
    {
        if (Sse.IsSupported)
        {
            // A hint only: the address may be stale or out of bounds.
            Sse.Prefetch0(Unsafe.AsPointer(in place));
        }
    }
}
