using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>
/// The heights at which there is floor. They come from the shapes, since files put elements into any storey, and declare storeys
/// for foundations and parapets.
/// </summary>
internal sealed class Levels
{
    // In m²: a smaller slab between the storeys is a landing, a canopy or a step.
    private const double SmallestGallery = 25;

    private readonly List<Level> levels = [];
    private readonly List<(Element Element, double Height)> storeys;

    /// <param name="declared">The file's storeys, with their heights in the world.</param>
    /// <param name="rooms">All spaces.</param>
    /// <param name="slabs">All slabs.</param>
    public Levels(IEnumerable<(Element Element, double Height)> declared, List<Room> rooms, List<Slab> slabs)
    {
        storeys = [.. declared.OrderBy(storey => storey.Height)];
        foreach (var height in Commonest(rooms.Select(room => (room.Elevation, room.Area.Area))))
        {
            AddUnlessNear(height, Level.Tolerance);
        }

        // Where rooms say what the floors are, a slab adds one only for a storey without any.
        var floors = slabs.Where(slab => !slab.IsRoof && !slab.IsLanding && slab.Top - slab.Bottom < 1.5)
            .Where(slab => storeys.Exists(storey => Math.Abs(storey.Height - slab.Top) <= Level.Tolerance)
                || ((rooms.Count == 0 || storeys.Count == 0) && slab.Area.Area >= SmallestGallery));
        foreach (var height in Commonest(floors.Select(slab => (slab.Top, slab.Area.Area))))
        {
            AddUnlessNear(Finished(height), Level.Tolerance + 0.15);
        }

        foreach (var (_, height) in rooms.Count == 0 ? storeys : [])
        {
            AddUnlessNear(height, 1.5);
        }

        rooms.ForEach(room => Nearest(room.Elevation, double.MaxValue)!.Rooms.Add(room));
        foreach (var slab in slabs)
        {
            Within(slab.Bottom - 0.2, slab.Top + 0.6).Where(level => slab.Top <= level.Elevation + 1).ToList()
                .ForEach(level => level.Slabs.Add(slab));
        }
    }

    /// <summary>From below.</summary>
    public IReadOnlyList<Level> All => levels;

    public Level? Nearest(double height, double within) =>
        Within(height - within, height + within).MinBy(level => Math.Abs(level.Elevation - height));

    public IEnumerable<Level> Within(double lowest, double highest) =>
        levels.Where(level => level.Elevation >= lowest && level.Elevation <= highest);

    public void AddUnlessNear(double height, double within, bool isLanding = false)
    {
        if (Nearest(height, within) is null)
        {
            var level = new Level(Math.Round(height, 3) + 0.0) { IsLanding = isLanding };
            levels.Insert(levels.Count(other => other.Elevation < height), level);
        }
    }

    /// <summary>Each is named after its storey. One that lies between storeys gets its height above that one too.</summary>
    public void Name()
    {
        var names = new UniqueNames();
        foreach (var (index, level) in levels.Index())
        {
            var (storey, height) = storeys.Where(storey => storey.Height <= level.Elevation + Level.Tolerance)
                .DefaultIfEmpty(storeys.FirstOrDefault()).MinBy(storey => Math.Abs(storey.Height - level.Elevation));
            var name = Element.Plain(storey?.Name ?? "", Element.Plain(storey?.LongName ?? "", $"level-{index + 1}"));
            var above = level.Elevation - height;
            level.Storey = storey;
            level.Name = names.From(storey is null || Nearest(height, double.MaxValue) == level
                ? name
                : FormattableString.Invariant($"{name}-{(above > 0 ? "up" : "down")}-{Math.Abs(above) * 100:0}cm"));
        }
    }

    // By the area that lies at each.
    private static IEnumerable<double> Commonest(IEnumerable<(double Height, double Area)> floors) => floors
        .GroupBy(floor => Math.Round(floor.Height, 2)).OrderByDescending(group => group.Sum(floor => floor.Area))
        .Select(group => group.First().Height);

    // A storey is mostly declared at the top of the screed on its slab.
    private double Finished(double slabTop) =>
        storeys.Select(storey => storey.Height).Where(height => height - slabTop is > 0 and <= 0.3)
            .DefaultIfEmpty(slabTop).First();
}
