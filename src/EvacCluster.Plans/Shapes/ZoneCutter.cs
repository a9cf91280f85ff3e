using EvacCluster.Input;

namespace EvacCluster.Plans.Shapes;

/// <summary>Gives each zone its cells, and one more for each of its people who would not fit on them.</summary>
internal sealed class ZoneCutter(CellFloor floor, HashSet<int> exitCells, PlanSource source)
{
    // One cell for each person so far, which shows that zones that overlap have room for all of them.
    private readonly HashSet<int> reserved = [];
    private readonly List<string> enlarged = [];

    /// <summary>The free cell nearest to a person's position.</summary>
    public int CellOf(DrawnShape person) => Cut(new DrawnZone("person", person) { Populations = [new("person", 1)] })[0];

    public List<int> Cut(DrawnZone zone)
    {
        var people = zone.Populations.Sum(population => population.People);
        var cells = floor.Under(zone.Shape);
        if (cells.Count == 0)
        {
            var points = zone.Shape.Lines.SelectMany(line => line).Prepend(zone.Shape.Bounds.Centre);
            cells.Add(points.Where(point => floor.Holds(point) || floor.Walls.Clearance(point, 1) <= ExitMouth.Gap).Take(9)
                .Select(point => floor.CellSeenFrom(point)).FirstOrDefault(cell => cell is not null) ?? throw Error(
                zone, "does not lie on the walkable area", "Draw it on the floor, in the plan's coordinates and unit."));
        }

        return people == 0 ? cells : WithRoomFor(people, cells, zone);
    }

    public void ReportEnlarged()
    {
        if (enlarged.Count > 0)
        {
            source.Warn(
                $"A cell holds one person, so start areas were enlarged: {Excerpt.List(enlarged)}.",
                "See them with 'evac check'.");
        }
    }

    private List<int> WithRoomFor(int people, List<int> drawn, DrawnZone zone)
    {
        bool IsFree(int cell)
        {
            floor.Budget.Spend(1);
            return !exitCells.Contains(cell) && !reserved.Contains(cell);
        }

        var free = drawn.FindAll(IsFree);
        var added = floor.Spread(drawn, new HashSet<int>().Add)
            .Skip(drawn.Count)
            .Where(IsFree)
            .Take(people - free.Count)
            .ToList();
        free.AddRange(added);
        if (free.Count < people)
        {
            throw Error(
                zone,
                $"has {people} people, but the floor around it has room for {free.Count}",
                "Lower the number: people who arrive over time must all fit at the start.");
        }

        if (added.Count > 0 && zone.Shape.IsArea)
        {
            enlarged.Add($"{Excerpt.Of(zone.Name)} from {drawn.Count} to {drawn.Count + added.Count} cells");
        }

        reserved.UnionWith(Enumerable.Range(0, people).Select(person => free[(int)((long)person * free.Count / people)]));
        return zone.Shape.IsArea ? [.. drawn, .. added] : free;
    }

    private InputException Error(DrawnZone zone, string cause, string remedy) => new(
        (source["zones"] as Input.Settings.SettingTable)?[zone.Name]?.Location ?? source.Start,
        $"{Excerpt.Of(zone.Name)} at {DrawnShape.Describe(zone.Shape.Bounds.Centre)} {cause}.",
        remedy);
}
