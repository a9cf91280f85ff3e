using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// In a narrow gap or a tight bend, the sites on either side may not see each other. A point between them then becomes a site
/// without area, so that no way is closed that a body fits through.
/// </summary>
internal sealed class SteppingStones(SiteLayout layout)
{
    // Sites that are so few moves apart need nothing between them.
    private const int MostMoves = 3;

    private readonly Dictionary<int, List<Candidate>> candidates = [];
    private readonly HashSet<(int, int)> joined = [];

    /// <param name="sections">The chords across the floor. The narrow ones are where a stone is needed most.</param>
    public void Lay(IEnumerable<Segment> sections)
    {
        var lattice = layout.Lattice;
        var inGaps = sections.Where(section => section.Length < 2 * lattice.CellSize).SelectMany(section =>
            new[] { 0, 0.3, -0.3 }.Select(cells => section.Middle + (section.Along.Unit.Left * (cells * lattice.CellSize)))
                .Where(point => layout.Floor.Sees(section.Middle, point)));
        var inFragments = layout.Fragments.OrderBy(cell => cell.Key).SelectMany(cell => cell.Value)
            .Where(fragment => fragment.Site >= 0 && fragment.Polygon.Centre.DistanceTo(layout.PositionOf(fragment.Site)) > 1e-3)
            .Select(fragment => fragment.Polygon.Centre);
        var all = inGaps.Concat(inFragments).Where(point => !layout.Floor.IsNearWall(point, 10 * WalkableFloor.Clearance))
            .Select(Nominate).ToList();
        all.ForEach(JoinAround);
    }

    private Candidate Nominate(Vector2 point)
    {
        var candidate = new Candidate(point, layout.Lattice.CellAt(point)) { Site = layout.NearestInView(point, 1) };
        if (candidate.Site < 0)
        {
            Promote(candidate);
        }

        candidates[candidate.Cell] = [.. candidates.GetValueOrDefault(candidate.Cell, []), candidate];
        return candidate;
    }

    private void JoinAround(Candidate candidate)
    {
        foreach (var site in layout.Around(candidate.Cell, 1, []))
        {
            if (!candidate.IsSite && Bridges(candidate, layout.PositionOf(site), site))
            {
                Promote(candidate);
            }
        }

        var around = layout.Lattice.CellsIn(layout.Lattice.Square(candidate.Cell).Grown(layout.Lattice.CellSize / 2));
        foreach (var other in around.SelectMany(cell => candidates.GetValueOrDefault(cell, [])))
        {
            if (!candidate.IsSite && Bridges(candidate, other.Point, other.Site))
            {
                Promote(candidate);
                Promote(other);
            }
        }
    }

    private bool Bridges(Candidate candidate, Vector2 point, int site) =>
        site != candidate.Site && !joined.Contains((candidate.Site, site))
        && layout.Floor.Sees(candidate.Point, point) && !AreJoined(candidate.Site, site);

    private bool AreJoined(int site, int other)
    {
        var isJoined = Leads(site, other, MostMoves);
        if (isJoined)
        {
            joined.Add((site, other));
            joined.Add((other, site));
        }

        return isJoined;
    }

    // The neighbours nearest to the goal come first, so the search seldom goes far.
    private bool Leads(int site, int goal, int moves)
    {
        var (rows, columns) = (
            (layout.CellOf(site) / layout.Lattice.Stride) - (layout.CellOf(goal) / layout.Lattice.Stride),
            (layout.CellOf(site) % layout.Lattice.Stride) - (layout.CellOf(goal) % layout.Lattice.Stride));
        var cells = Math.Max(Math.Abs(rows), Math.Abs(columns));
        return cells <= moves && ((cells <= 1 && layout.AreInView(site, goal)) || (moves > 1
            && layout.Around(layout.CellOf(site), 1, [])
                .OrderBy(next => layout.PositionOf(next).DistanceTo(layout.PositionOf(goal)))
                .Any(next => next != site && layout.AreInView(site, next) && Leads(next, goal, moves - 1))));
    }

    private void Promote(Candidate candidate)
    {
        if (!candidate.IsSite)
        {
            (candidate.Site, candidate.IsSite) = (layout.Add(candidate.Cell, candidate.Point), true);
        }
    }

    private sealed record Candidate(Vector2 Point, int Cell)
    {
        /// <summary>The nearest site in view, or its own.</summary>
        public int Site { get; set; }

        public bool IsSite { get; set; }
    }
}
