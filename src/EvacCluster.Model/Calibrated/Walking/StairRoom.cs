using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// Who may step onto a landing or its flights. Each holds no more people than stand still at the speed law's jam density, and
/// the streams that wait for a full landing take turns, as measured ones do.
/// </summary>
internal sealed class StairRoom(Terrain terrain, SitePanels panels, StoreyRecords records)
{
    /// <summary>Somebody who is refused asks again after so long.</summary>
    public const double SecondsBetweenTries = 0.25;

    // In seconds. If a whole stair has stood for so long, people squeeze in, so that streams that meet cannot lock each other out.
    private const double Patience = 30;

    // A way that comes back through a door within so many moves only passes it.
    private const int MovesAlongDoor = 8;

    // Stands for the patches of all storeys.
    private const int Storey = -1;

    private readonly int[] room = [.. panels.PatchAreas.Select(area => Math.Max(2, (int)((area * terrain.Law.JamDensity) + 1e-3)))];
    private readonly Turns[] turns = new Turns[panels.PatchAreas.Count];
    private readonly double[] movedAt = new double[panels.Building.Stairs.Count];

    public void Clear()
    {
        Array.Fill(turns, new Turns { Served = int.MinValue, RivalAskedAt = double.NegativeInfinity });
        Array.Clear(movedAt);
    }

    /// <summary>Whether a move across a joint is a sidestep through a stair's door that the way leads straight back from.</summary>
    public bool IsSidestep(Route route, int site, int there)
    {
        if (panels.IsOnStair(site) == panels.IsOnStair(there) || route.Next(site) == there)
        {
            return false;
        }

        for (var (moves, beyond) = (0, panels.IsOnStair(there)); moves < MovesAlongDoor && panels.IsOnStair(there) == beyond; moves++)
        {
            there = route.Next(there);
        }

        return panels.IndexOf(there) == panels.IndexOf(site);
    }

    /// <summary>Whether somebody may step onto a free site of a stair now. If so, they must.</summary>
    public bool Admits(int site, int there, double now)
    {
        var (from, to) = (panels.IsOnStair(site) ? panels.PatchOf(site) : Storey, panels.PatchOf(there));
        if (from == to)
        {
            return true;
        }

        ref var turn = ref turns[to];
        ref var moved = ref movedAt[panels[there].Stair];
        if (records.PeopleOn(to) >= room[to] || (from == turn.Served && now - turn.RivalAskedAt < 1.2 * SecondsBetweenTries))
        {
            turn.RivalAskedAt = from == turn.Served ? turn.RivalAskedAt : now;
            return now - moved > Patience;
        }

        (turn.RivalAskedAt, turn.Served, moved) = (double.NegativeInfinity, from, now);
        return true;
    }

    private struct Turns
    {
        /// <summary>The patch that the last person came from.</summary>
        public int Served;

        /// <summary>When somebody from another was last refused.</summary>
        public double RivalAskedAt;
    }
}
