using EvacCluster.Model.Calibrated.Site;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Lets people into each opening no faster than its capacity, whatever the number of its cells.</summary>
internal sealed class Meters(Terrain terrain)
{
    // Somebody who comes this late for their turn costs the queue nothing. After a longer pause the count starts afresh.
    private const double Grace = 0.6;

    private readonly double[] headways =
        Array.ConvertAll(terrain.Openings, opening => opening.IsMetered ? 1 / opening.Capacity : 0);
    private readonly double[] turns = new double[terrain.Openings.Length];

    public void Clear() => Array.Fill(turns, double.NegativeInfinity);

    /// <summary>When a move may pass its door and its exit.</summary>
    public double OpenAt(in Move move) => Math.Max(move.Door < 0 ? 0 : turns[move.Door], move.Exit < 0 ? 0 : turns[move.Exit]);

    public void Pass(int opening, double now) =>
        turns[opening] = (now - turns[opening] > Grace ? now : turns[opening]) + headways[opening];
}
