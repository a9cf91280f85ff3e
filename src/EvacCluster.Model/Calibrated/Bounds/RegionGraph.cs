using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>
/// The floor as regions that gates part. A gate is two nodes, one before it and one after it, whichever way it is passed. Every
/// walk over the sites is a path here through no other gates than the walk's own, so what limits these paths limits people too.
/// </summary>
internal sealed class RegionGraph
{
    private readonly SiteMap sites;
    private readonly bool[] isKept;
    private readonly int[] regionOf;

    /// <param name="sites">The floor.</param>
    /// <param name="capacities">Of each gate. Of two sections that cross, the one that passes fewer people is kept.</param>
    public RegionGraph(SiteMap sites, IReadOnlyList<double> capacities)
    {
        (this.sites, regionOf, NodeCount) = (sites, new int[sites.Layout.Count], 2 * sites.Gates.All.Length);
        isKept = WithoutCrossings(sites.Gates.All, capacities);
        foreach (var region in FloodFill.Components(regionOf.Length, AddFreelyLinked, site => sites.Reach[site]))
        {
            region.ForEach(site => regionOf[site] = NodeCount);
            NodeCount++;
        }

        foreach (var site in sites.Layout.Sites.Where(site => sites.Reach[site] && sites.Gates.OfSite[site] is not null))
        {
            AddMovesFrom(site, sites.Gates.OfSite[site]!);
        }
    }

    public int NodeCount { get; }

    /// <summary>The ways from node to node that nothing limits. The way through a gate is not among them.</summary>
    public HashSet<(int From, int To)> Ways { get; } = [];

    public static int Before(int gate) => 2 * gate;

    public static int After(int gate) => (2 * gate) + 1;

    /// <summary>The node of a site that has a way out.</summary>
    public int NodeOf(int site) => regionOf[site];

    // A section has floor of both sides of any other that it crosses, and so would be a way round that one.
    private static bool[] WithoutCrossings(Gate[] gates, IReadOnlyList<double> capacities)
    {
        var lines = new SegmentIndex(gates.Select(gate => gate.Line.Extended(-Math.Min(0.01, gate.Line.Length / 4))));
        var isKept = Array.ConvertAll(gates, gate => gate.Kind != GateKind.Section);
        foreach (var section in Enumerable.Range(0, gates.Length).Where(gate => !isKept[gate]).OrderBy(gate => capacities[gate]))
        {
            var line = lines.Segments[section];
            isKept[section] = !lines.IndicesNear(line, 1e-6).Exists(other =>
                isKept[other] && gates[other].Kind is GateKind.Section or GateKind.Door && line.Crosses(lines.Segments[other])
                && Math.Abs(line.Along.Unit.Cross(lines.Segments[other].Along.Unit)) > 0.05);
        }

        return isKept;
    }

    private bool IsGated(int site, int link) => sites.Gates.OfSite[site]?.OfLink[link] is { } gates
        && Array.Exists(gates, gate => isKept[gate]);

    // A door counts people on their way into it only, so a link may be free in one direction alone.
    private void AddFreelyLinked(int site, List<int> linked)
    {
        var links = sites.Around[site].Links;
        for (var link = 0; link < links.Length; link++)
        {
            var other = site + links[link].Offset;
            if (!IsGated(site, link) && (sites.Gates.OfSite[other] is null || !IsGatedTowards(other, site)))
            {
                linked.Add(other);
            }
        }
    }

    private bool IsGatedTowards(int site, int goal) =>
        Array.FindIndex(sites.Around[site].Links, link => site + link.Offset == goal) is >= 0 and var back && IsGated(site, back);

    private void AddMovesFrom(int site, SiteGates gates)
    {
        var at = sites.Layout.PositionOf(site);
        foreach (var (index, link) in sites.Around[site].Links.Index())
        {
            var other = site + link.Offset;
            var passed = gates.OfLink[index] ?? [];
            Ways.Add((
                Through(site, link.CrossesJoint ? passed : InOrder(passed, new(at, sites.Layout.PositionOf(other)))),
                regionOf[other]));
            if (sites.Gates.OfSite[other] is null)
            {
                Ways.Add((regionOf[other], regionOf[site]));
            }
        }

        foreach (var move in gates.ExitMoves)
        {
            Through(site, InOrder(move.Gates, new(at, move.Beyond)));
        }
    }

    private IEnumerable<int> InOrder(int[] gates, Segment way) => gates.OrderBy(gate => sites.Gates.ShareOfWayAt(gate, way));

    // Returns the node after the last of the gates.
    private int Through(int site, IEnumerable<int> gates)
    {
        var node = regionOf[site];
        foreach (var gate in gates.Where(gate => isKept[gate]))
        {
            Ways.Add((node, Before(gate)));
            node = After(gate);
        }

        return node;
    }
}
