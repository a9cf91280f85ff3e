using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// Who may step onto a landing or its flights. Each holds no more people than stand still at the speed law's jam density, and
/// the streams that wait for a full landing take turns, as measured ones do.
/// </summary>
internal sealed class StairRoom(Terrain terrain, SitePanels panels, StoreyRecords records)
{
    private const double FewestSecondsBetweenTries = 0.25;
    private const double MostSecondsBetweenTries = 4;

    // In seconds. If a whole stair has stood for so long, people squeeze in, so that streams that meet cannot lock each other
    // out.
    private const double Patience = 30;

    // Stands for the patches of all storeys.
    private const int Storey = -1;

    private readonly int[] room =
        [.. panels.PatchAreas.Select(area => Math.Max(2, (int)((area * terrain.Law.JamDensity) + 1e-3)))];
    private readonly int firstPatch = panels.FirstPatchOfStairs;
    private readonly Turns[] turns = new Turns[panels.PatchAreas.Count];
    private readonly double[] movedAt = new double[panels.Building.Stairs.Count];

    public void Clear()
    {
        Array.Fill(turns, new Turns(int.MinValue, 0, double.NegativeInfinity));
        Array.Clear(movedAt);
    }

    /// <summary>Whether a site lies on a part of a stair that is more than half full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCrowded(int site) =>
        panels.PatchOf(site) is var patch && patch >= firstPatch && 2 * records.PeopleOn(patch) > room[patch];

    /// <summary>
    /// Returns the present time if somebody may step onto a free site, which they then must; else when to ask again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double TurnOf(int site, int there, double now) =>
        panels.PatchOf(there) is var to && to >= firstPatch && panels.PatchOf(site) is var from && from != to
            ? Ask(from >= firstPatch ? from : Storey, to, ref movedAt[panels[there].Stair], now)
            : now;

    private double Ask(int from, int to, ref double stairMovedAt, double now)
    {
        ref var turn = ref turns[to];
        if (records.PeopleOn(to) < room[to] && (from != turn.Served || now > turn.RivalAsksAt))
        {
            (turn, stairMovedAt) = (new Turns(from, now, double.NegativeInfinity), now);
            return now;
        }

        // High up in a full stair, a place becomes free only once in minutes.
        var again = now + Math.Clamp((now - turn.ServedAt) / 4, FewestSecondsBetweenTries, MostSecondsBetweenTries);
        turn.RivalAsksAt = from == turn.Served ? turn.RivalAsksAt : again + (1.0 / EventQueue.TicksPerSecond);
        return now - stairMovedAt > Patience ? now : again;
    }

    /// <param name="Served">The patch that the last person came from.</param>
    /// <param name="ServedAt">When they came.</param>
    /// <param name="RivalAsksAt">By when somebody from another patch, who has been refused since, will ask again.</param>
    private record struct Turns(int Served, double ServedAt, double RivalAsksAt);
}
