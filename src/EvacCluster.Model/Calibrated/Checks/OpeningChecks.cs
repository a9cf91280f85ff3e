using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Exits and doors that would not pass the flow that they are given.</summary>
internal static class OpeningChecks
{
    // In persons per second: what one row of sites carries when its opening is set wider than it is drawn.
    private const double MostFlowOfLane = 2.06;

    // An exit that needs less than this share of the least time has narrower places before it, and hardly any queue.
    private const double NearlyGoverning = 0.8;

    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        var terrain = Terrain.Of(scenario);
        return terrain.Grid.Shared(terrain.Key, () => OfTerrain(scenario, terrain));
    }

    private static List<Finding> OfTerrain(Scenario scenario, Terrain terrain)
    {
        var gates = terrain.Sites.Gates;
        var pieces = gates.All.Index().Where(gate => gate.Item.Owner >= 0)
            .ToLookup(gate => (gate.Item.Kind, gate.Item.Owner), gate => gate.Index);
        return
        [
            .. scenario.OpenExits.Select(exit => OfExit(scenario, terrain, exit, [.. pieces[(GateKind.Exit, exit)]]))
            .OfType<Finding>(),
            .. scenario.Doors.Select(
                door => OfDoor(scenario, terrain, door, [.. pieces[(GateKind.Door, scenario.Plan.IndexOfZone(door.Name))]]))
                .OfType<Finding>(),
        ];
    }

    private static Finding? OfExit(Scenario scenario, Terrain terrain, int exit, int[] mouths)
    {
        var name = scenario.Plan.Exits[exit].Name;
        return scenario.Plan.Building is not null && mouths.All(mouth => terrain.Sites.Gates.SitesAtMouth[mouth].Count == 0)
            ? Finding.Warning(
                $"exits.{name}",
                $"Nobody can use exit {name}, since there is no room for a person in front of it.",
                "Move it, or what stands before it, so that 0.3 m of floor are free.")
            : TooNarrow(scenario, terrain, mouths, $"exits.{name}", $"Exit {name}")
                ?? WiderThanWall(scenario, terrain, mouths, $"exits.{name}", $"Exit {name}");
    }

    private static Finding? OfDoor(Scenario scenario, Terrain terrain, DoorSettings door, int[] pieces)
    {
        var (key, name, gates) = ($"doors.{door.Name}", $"Door {door.Name}", terrain.Sites.Gates.All);
        pieces = Array.FindAll(pieces, piece => gates[piece].Width > 0);
        if (pieces.Length == 0)
        {
            return Finding.Warning(key, $"{name} has no way into it, so it does nothing.", "Draw its zone on the floor.");
        }

        var place = Place(scenario, terrain.Sites, gates[pieces[0]].Line.Middle);
        return TooNarrow(scenario, terrain, pieces, key, name)
            ?? (pieces.CountBy(piece => terrain.Sites.PanelOf(gates[piece])).Any(onStorey => onStorey.Value > 1)
                && (door.Width ?? door.MaxFlow) is not null
                ? Finding.Warning(
                    key,
                    $"{name} ({place}) is drawn in separate pieces, which share its width and max_flow.",
                    "If they are separate doors, give each a zone of its own, or give the sum for all of them.")
                : Array.Exists(pieces, piece => CanBeBypassed(terrain.Sites, piece))
                    ? Finding.Warning(
                        key,
                        $"{name} ({place}) does not cut a passage in two, so people can walk around it.",
                        "Draw its zone from wall to wall.")
                    : WiderThanWall(scenario, terrain, pieces, key, name));
    }

    // A plan of cells gives its lengths only to the nearest cell.
    private static Finding? WiderThanWall(Scenario scenario, Terrain terrain, int[] pieces, string key, string name) => (
        from piece in pieces
        let gate = terrain.Sites.Gates.All[piece]
        let width = terrain.Openings.Widths[piece]
        where width > gate.DrawnLength + 1e-6
        let room = WallRoom.Of(gate.Line, terrain.Sites.Layout.Floor, width)
        where width > room + WallRoom.Accuracy + 1e-6 + (scenario.Plan.Building is null ? scenario.CellSize : 0)
        select Finding.Warning(
            $"{key}.width",
            Invariant($"{name} ({Place(scenario, terrain.Sites, gate.Line.Middle)}) is set to {width:0.##} m, ")
            + Invariant($"but the wall that it stands in has room for only {room:0.#} m."),
            Invariant($"Keep '{key}.width' within {room:0.#} m, or draw the wall as long as it is."))).FirstOrDefault();

    private static Finding? TooNarrow(Scenario scenario, Terrain terrain, int[] pieces, string key, string name)
    {
        foreach (var piece in pieces.Where(
            piece => terrain.Openings.Widths[piece] > terrain.Sites.Gates.All[piece].DrawnLength + 1e-6))
        {
            var (gate, capacity) = (terrain.Sites.Gates.All[piece], terrain.Openings.Capacities[piece]);
            var carried = Math.Max(
                Math.Max(1, gate.Width / scenario.CellSize) * MostFlowOfLane * 0.4 / scenario.CellSize,
                terrain.Laws.SpecificFlow * gate.Width);
            if (capacity > carried)
            {
                return Finding.Error(
                    $"{key}.width",
                    Invariant(
                        $"{name} ({Place(scenario, terrain.Sites, gate.Line.Middle)}) is to pass {capacity:0.##} persons/s, ")
                    + Invariant($"but it is drawn only {gate.Width:0.##} m wide, which carries at most {carried:0.##}."),
                    "Draw it about as wide as it is, and give the width in metres.");
            }
        }

        return null;
    }

    /// <summary>Other simulators mark a destination with a small target, which holds nobody up there.</summary>
    /// <param name="scenario">It must have no errors.</param>
    public static IEnumerable<Finding> SmallTargets(Scenario scenario)
    {
        var (terrain, least) = (Terrain.Of(scenario), new Lazy<LeastTime>(() => LeastTime.Of(scenario)));
        var (gates, capacities) = (terrain.Sites.Gates, terrain.Openings.Capacities);
        var secondsToCross = Math.Sqrt(terrain.Sites.Reach.FloorArea) / terrain.Laws.Preset.Speed;
        var ofAllExits = capacities.Take(gates.MouthCount).Sum();
        foreach (var (mouth, gate) in gates.All.Take(gates.MouthCount).Index().Where(gate => gate.Item.Line.Length == 0))
        {
            var name = scenario.Plan.Exits[gate.Owner].Name;
            var bound = scenario.Populations.Where(population => population.Exit == name).Sum(population => population.People);
            var seconds = Math.Max(bound / capacities[mouth], scenario.HeadCount / ofAllExits);
            if (seconds > secondsToCross
                && !scenario.Exits.Any(exit => exit.Name == name && (exit.Width ?? exit.MaxFlow) is not null)
                && seconds >= NearlyGoverning * least.Value.Seconds)
            {
                yield return Finding.Warning(
                    $"exits.{name}",
                    Invariant(
                        $"Exit {name} stands in the open, so it counts as {gate.Width:0.##} m wide, which is half its outline. ")
                    + Invariant($"That limits the flow to {capacities[mouth]:0.##} persons/s, and people will queue there."),
                    "If it only marks a destination, draw it larger. "
                    + $"If it is a way out, give its true width in 'exits.{name}.width'.");
            }
        }
    }

    private static string Place(Scenario scenario, SiteMap sites, Vector2 point) => scenario.Plan.Building is null
        ? scenario.Plan.Describe(scenario.Plan.CellAt(sites.Lattice.ToPlan(point), scenario.CellSize))
        : sites.Describe(point);

    // It can be walked around if the sites from which it is entered are all joined beside it.
    // A door at an exit has one side only.
    private static bool CanBeBypassed(SiteMap sites, int door)
    {
        var gates = sites.Gates;
        bool Enters(int site, int link) => gates.OfSite[site]?.OfLink[link]?.Contains(door) == true;
        var near = sites.Zone(gates.All[door].Owner).Parts.Select(part => part.Site).ToList();
        near.ToList().ForEach(site => sites.AddLinked(site, near));
        var rim =
            near.Where(site => Enumerable.Range(0, sites.Around[site].Links.Length).Any(link => Enters(site, link))).ToHashSet();
        if (rim.Count == 0 || near.Exists(site => gates.OfSite[site]?.ExitMoves.Length > 0))
        {
            return false;
        }

        var unseen = rim.ToHashSet();
        return FloodFill.From([rim.Min()], (site, next) => next.AddRange(
            sites.Around[site].Links.Where((_, link) => !Enters(site, link)).Select(link => site + link.Offset)), unseen.Remove)
                .Count() == rim.Count;
    }
}
