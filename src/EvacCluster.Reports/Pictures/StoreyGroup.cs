using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Reports.Pictures;

/// <summary>Storeys that lie one above the other and look alike, so that the first can stand for all.</summary>
internal sealed record StoreyGroup(Building Building, int First, int Count = 1)
{
    public string Name => Count == 1 ? Lowest.Name : $"{Lowest.Name} to {Highest.Name}";

    public string Elevation =>
        Invariant($"{Lowest.Elevation:0.##}{(Count == 1 ? "" : Invariant($" to {Highest.Elevation:0.##}"))}");

    public string Caption => $"{Name}, {Elevation} m";

    /// <summary>The first storey on the sheet, without the stairs that come down from it.</summary>
    public Box Floor => Building.Panels[First].Bounds;

    /// <summary>The first storey on the sheet, with those stairs.</summary>
    public Box Bounds => Box.Around(
        Building.Panels.Where(panel => panel.Storey == First).SelectMany(panel => new[] { panel.Bounds.Min, panel.Bounds.Max }));

    private Storey Lowest => Building.Storeys[First];

    private Storey Highest => Building.Storeys[First + Count - 1];

    public static List<StoreyGroup> Each(Building building) =>
        [.. building.Storeys.Select((_, storey) => new StoreyGroup(building, storey))];

    /// <param name="look">Of a plan with storeys.</param>
    /// <param name="marked">Points of the sheet. Repeats that differ in them are kept apart.</param>
    public static List<StoreyGroup> Of(PlanLook look, IEnumerable<Vector2> marked)
    {
        var (building, scenario) = (look.Plan.Building!, look.Scenario);
        var points = marked.Concat(scenario.Populations.SelectMany(people => people.At ?? []))
            .Concat(look.ClosedWays.SelectMany(way => way.Lines).Select(line => line.Middle))
            .Select(point => (Panel: look.PanelAt(point), Point: point))
            .ToLookup(mark => mark.Panel.Storey, mark => $"{mark.Panel.Stair} {mark.Point - mark.Panel.Bounds.Min}");
        var doors = building.Stairs.SelectMany(stair => stair.Doors, (stair, door) => (stair.Name, Door: door)).ToLookup(
            end => end.Door.Storey,
            end => $"{end.Name} {end.Door.OnStorey[0].Mapped(building.Storeys[end.Door.Storey].FromSheet)}");
        var likeness = building.Storeys.Select((storey, index) => string.Join(
            '\n',
            [storey.Family, Invariant($"{FloorArea.Of(scenario, null, storey.Name):0.#}"), .. doors[index], .. points[index]]));

        var (groups, last) = (new List<StoreyGroup>(), (string?)null);
        foreach (var (storey, key) in likeness.Index())
        {
            if (key == last)
            {
                groups[^1] = groups[^1] with { Count = groups[^1].Count + 1 };
            }
            else
            {
                groups.Add(new(building, storey));
            }

            last = key;
        }

        return groups;
    }
}
