using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// What a route offers at one site, in two bytes: which of its first links lead nearer, and whether people can step out. Most
/// decisions then look at no gate.
/// </summary>
internal readonly record struct Leads(ushort Bits)
{
    public const int MostLinks = 15;

    // A way that comes back through a door within so many moves only passes it.
    private const int MovesAlongDoor = 8;

    /// <summary>A bit for each link that the route allows and that shortens it.</summary>
    public uint Links => Bits & ((1u << MostLinks) - 1);

    public bool CanStepOut => Bits >> MostLinks != 0;

    public static Leads At(int site, Route route, SiteMap sites)
    {
        var (links, gates, distances) = (sites.Around[site].Links, sites.Gates.OfSite[site], route.Distances);
        var bits = route.ExitMoveFrom(gates) is null ? 0 : 1 << MostLinks;
        for (var index = 0; index < Math.Min(links.Length, MostLinks); index++)
        {
            var there = site + links[index].Offset;
            bits |= distances[there] < distances[site] && route.Allows(gates, index)
                && !(links[index].CrossesJoint && IsSidestep(site, there, route, sites)) ? 1 << index : 0;
        }

        return new((ushort)bits);
    }

    // Whether a move leads through a stair's door that the way leads straight back from.
    private static bool IsSidestep(int site, int there, Route route, SiteMap sites)
    {
        var (panels, isOnStair) = (sites.Panels!, sites.Panels!.IsOnStair(site));
        if (panels.IsOnStair(there) == isOnStair || route.Next(site) == there)
        {
            return false;
        }

        for (var moves = 0; moves < MovesAlongDoor && panels.IsOnStair(there) != isOnStair; moves++)
        {
            there = route.Next(there);
        }

        return panels.IndexOf(there) == panels.IndexOf(site);
    }
}
