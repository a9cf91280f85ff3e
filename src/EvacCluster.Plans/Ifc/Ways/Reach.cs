using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>Which parts of the floors have a way to an exit, and over how many stairs.</summary>
internal sealed class Reach
{
    // In metres: just under half of the narrowest gap that the model lets people through.
    private const double HalfBody = 0.148;

    private readonly Dictionary<Level, Nearby<Patch>> patches;

    public Reach(IReadOnlyList<Deck> decks, IReadOnlyList<Stairway> stairways)
    {
        patches = decks.ToDictionary(
            deck => deck.Level,
            deck => new Nearby<Patch>(
                deck.Floor.Buffer(-HalfBody, 4).Parts().Select(part => new Patch(PreparedGeometryFactory.Prepare(part))),
                patch => patch.Area.Geometry.EnvelopeInternal));
        var neighbours = (
            from stairway in stairways
            from foot in At(stairway.Foot)
            from head in At(stairway.Head)
            from pair in new[] { (From: foot, To: head), (From: head, To: foot) }
            select pair).ToLookup(pair => pair.From, pair => pair.To);
        var front = decks.SelectMany(deck => deck.Exits.SelectMany(exit => Under(deck.Level, exit.Front))).Distinct().ToList();
        for (var stairs = 0; front.Count > 0; stairs++)
        {
            front.ForEach(patch => patch.Stairs = stairs);
            front = [.. front.SelectMany(patch => neighbours[patch]).Where(patch => patch.Stairs is null).Distinct()];
        }
    }

    /// <summary>Whether anybody can stand in an area.</summary>
    public bool HasRoom(Level level, Geometry area) => Under(level, area).Any();

    public bool HasRoom(StairwayEnd end) => At(end).Any();

    /// <summary>The fewest stairs between an area and an exit; null if it has no way out.</summary>
    public int? StairsFrom(Level level, Geometry area) => Under(level, area).Min(patch => patch.Stairs);

    public int? StairsFrom(StairwayEnd end) => At(end).Min(patch => patch.Stairs);

    private IEnumerable<Patch> At(StairwayEnd end) => Under(end.Level, end.Mouth.Apron(0.3));

    private IEnumerable<Patch> Under(Level level, Geometry area) =>
        patches[level].Near(area.EnvelopeInternal).Where(patch => patch.Area.Intersects(area));

    // A connected part of the places where a person's centre can be.
    private sealed class Patch(IPreparedGeometry area)
    {
        public IPreparedGeometry Area => area;

        public int? Stairs { get; set; }
    }
}
