using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>What a flight does to people's speeds.</summary>
/// <param name="InCrowd">The share of a crowd's level speed that is left.</param>
/// <param name="Down">The share of their level speed that is left to somebody who goes down it alone.</param>
/// <param name="Up">That on the way up.</param>
/// <param name="Rises">Whether it rises along the lattice's rows.</param>
/// <param name="HasSteps">False for a ramp.</param>
internal sealed record Incline(float InCrowd, float Down, float Up, bool Rises, bool HasSteps);

/// <summary>Finds the sites that lie on flights.</summary>
internal static class Inclines
{
    /// <summary>The sites of all flights and landings.</summary>
    public static IEnumerable<int> OnStairs(SiteMap sites) => (sites.Panels?.Building.Panels ?? []).Index()
        .Where(panel => panel.Item.Stair >= 0).SelectMany(panel => sites.Panels!.SitesOf(panel.Index));

    /// <summary>Each kind of flight, with the share of each site that lies on one.</summary>
    public static IEnumerable<IGrouping<Incline, (int Site, double Share)>> Of(SiteMap sites, Preset preset) =>
        from stair in (sites.Panels?.Building.Stairs ?? []).Index()
        let flights = stair.Item.Flights.ToList()
        let hasSteps = stair.Item.HasSteps
        from piece in sites.Panels!.Building.Panels.Index().Where(panel => panel.Item.Stair == stair.Index)
        from flight in flights.Where(flight => flight.To > piece.Item.Start && flight.From < piece.Item.End)
        let down = StairLaws.Descending(flight.Slope, preset)
        let up = down * StairLaws.Climbing(flight.Slope, preset)
        let incline = new Incline((float)StairLaws.ShareOfLevel(flight.Slope), (float)down, (float)up, flight.Slope > 0, hasSteps)
        from site in sites.Panels!.SitesOf(piece.Index)
        let middle = piece.Item.ToStrip(sites.PlanPositionOf(site)).X
        let half = Math.Min(sites.Lattice.CellSize / 2, piece.Item.End - middle)
        let share = Math.Round((Math.Min(flight.To, middle + half) - Math.Max(flight.From, middle - half)) / (2 * half), 4)
        where share > 0
        group (site, share) by incline;
}
