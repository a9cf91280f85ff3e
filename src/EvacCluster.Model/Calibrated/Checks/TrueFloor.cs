using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>What the sites say of the floor of a drawn plan.</summary>
internal sealed class TrueFloor(Scenario scenario) : ITrueFloor
{
    private const int MostListed = 6;

    private readonly SiteMap sites = Terrain.SitesOf(scenario);

    public int Room => StartFloor.Of(scenario).In(null).Room;

    public IEnumerable<Finding> Findings => [.. TrappedPeople(), .. CutOffFloor(), .. NearlyOpenGaps(), .. AskewExits()];

    public double AreaOf(string? zone, IReadOnlyList<string> storeys)
    {
        // A storey that has no way out at all still has its people, so that the check names it.
        var wanted = sites.StoreysNamed(storeys).ToHashSet();
        var parts = zone is null
            ? sites.SitesOn(storeys).Select(site => (Site: site, Area: sites.Layout.AreaOf(site)))
            : sites.Zone(scenario.Plan.IndexOfZone(zone)).Parts.Select(part => (part.Site, part.Area));
        return zone is null && sites.Panels is null ? sites.Reach.FloorArea : parts
            .Where(part => sites.StoreyOf(part.Site) is var storey && wanted.Contains(storey)
                && (!sites.Reach.IsCutOff(part.Site) || sites.StoreysWithoutWay.Contains(storey)))
            .Sum(part => part.Area);
    }

    private static string Listed(List<string> items) =>
        string.Join("; ", items.Take(MostListed)) + (items.Count > MostListed ? $" and {items.Count - MostListed} more" : "");

    private IEnumerable<Finding> TrappedPeople()
    {
        var trapped = Array.FindAll(StartFloor.Of(scenario).Drawn, seat => seat.Site < 0 || !sites.Reach[seat.Site]);
        if (trapped.Length > 0)
        {
            yield return Finding.Error(
                "map",
                $"The person at {sites.Describe(trapped[0].Point)} "
                + (trapped[0].Site < 0 ? "has no free floor to stand on" : "can reach no open exit")
                + (trapped.Length > 1 ? $", and {trapped.Length - 1} more cannot get out either." : "."),
                "Open a way out, or remove them.");
        }
    }

    private IEnumerable<Finding> CutOffFloor()
    {
        if (sites.Reach.CutOff.FindAll(part => sites.Panels?.IsOnStair(part.Site) != true) is [_, ..] parts)
        {
            var places = parts.OrderByDescending(part => part.Area).Select(part => sites.Describe(part.Site));
            yield return Finding.Warning(
                "map",
                Invariant($"No open exit can be reached from {parts.Sum(part => part.Area):0.##} m² of floor, ")
                + $"at {Listed([.. places])}.",
                "Nobody is placed there; if people should be, add a door.");
        }
    }

    // A line that ends at a jamb or a corner is cut short by the building. Any other has drifted off its wall.
    private IEnumerable<Finding> AskewExits()
    {
        var floor = sites.Layout.Floor;
        bool EndsAtCorner(Segment line) =>
            new[] { line.From, line.To }.SelectMany(end => floor.Walls.Near(end, floor.NarrowestGap))
            .Any(wall => Math.Abs(wall.Along.Unit.Dot(line.Along.Unit)) < 0.95);

        return
            from mouth in sites.Gates.All.Take(sites.Gates.MouthCount)
            let exit = scenario.Plan.Building!.Sheet.Exits[mouth.Owner]
            where !exit.Shape.IsArea && mouth.Width < 0.95 * mouth.DrawnLength && !EndsAtCorner(mouth.Line)
                && sites.Gates.MouthsOf(mouth.Owner).Length == 1
            select Finding.Warning(
                $"exits.{exit.Name}",
                Invariant(
                    $"Exit {exit.Name} is drawn {mouth.DrawnLength:0.##} m long, but only {mouth.Width:0.##} m of it count, ")
                + "since the rest lies outside the floor.",
                "Draw it on the wall.");
    }

    // A much narrower gap is plainly no way through, and needs no word.
    private IEnumerable<Finding> NearlyOpenGaps()
    {
        var narrowest = sites.Layout.Floor.NarrowestGap;
        List<string> gaps = [.. sites.Cracks.Where(gap => gap.Length >= 0.67 * narrowest).Select(sites.Lattice.ToPlan)
            .OrderByDescending(gap => Math.Round(gap.Length, 3))
            .DistinctBy(gap => (Math.Round(gap.Middle.X), Math.Round(gap.Middle.Y)))
            .Select(gap => Invariant($"{gap.Length:0.###} m at {scenario.Plan.Describe(gap.Middle)}"))];
        if (gaps.Count > 0)
        {
            yield return Finding.Warning(
                "map",
                Invariant($"Nobody passes through a gap under {narrowest:0.##} m, so these are closed: {Listed(gaps)}."),
                "If people need to pass there, widen it.");
        }
    }
}
