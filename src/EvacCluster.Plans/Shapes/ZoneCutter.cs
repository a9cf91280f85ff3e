using EvacCluster.Input;
using EvacCluster.Input.Settings;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>Gives each zone the cells that it covers, and each drawn person a cell of their own.</summary>
internal sealed class ZoneCutter(CellFloor floor, HashSet<int> exitCells, PlanSource source)
{
    private readonly HashSet<int> taken = [];

    /// <summary>The free cell nearest to a person's position.</summary>
    public int CellOf(DrawnShape person)
    {
        bool IsFree(int cell)
        {
            floor.Budget.Spend(1);
            return !exitCells.Contains(cell) && taken.Add(cell);
        }

        var zone = new DrawnZone("person", person);
        return floor.Spread(Cut(zone), new HashSet<int>().Add).FirstOrDefault(IsFree, -1) is >= 0 and var free
            ? free
            : throw Error(zone, "has no free floor around them", "Draw fewer people there.");
    }

    /// <summary>A zone that is too thin to cover a cell gets the nearest one, if there is any.</summary>
    public List<int> Cut(DrawnZone zone)
    {
        if (floor.Under(zone.Shape) is [_, ..] cells)
        {
            return cells;
        }

        var onFloor = zone.Shape.Lines.SelectMany(line => line).Prepend(zone.Shape.Bounds.Centre).Where(IsOnFloor).Take(9)
            .ToList();
        return onFloor.Count > 0 || zone.Shape.Segments.Any(side => floor.Walls.Between(side.P0, side.P1) > 0)
            ? [.. onFloor.Select(point => floor.CellSeenFrom(point)).OfType<int>().Take(1)]
            : throw Error(zone, "does not lie on the walkable area", "Draw it on the floor, in the plan's coordinates and unit.");
    }

    private bool IsOnFloor(Coordinate point) => floor.Holds(point) || floor.Walls.Clearance(point, 1) <= ExitOutline.Gap;

    private InputException Error(DrawnZone zone, string cause, string remedy) => new(
        (source.Options[MapKeys.Zones] as SettingTable)?[zone.Name]?.Location ?? source.Start,
        $"{Excerpt.Of(zone.Name)} at {DrawnShape.Describe(zone.Shape.Bounds.Centre)} {cause}.",
        remedy);
}
