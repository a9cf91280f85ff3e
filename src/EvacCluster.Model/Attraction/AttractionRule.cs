using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>Where one person goes next. The eight neighbours are scored at once, a lane for each.</summary>
internal sealed unsafe class AttractionRule(Scenario scenario, Occupancy occupancy)
{
    public const int Stay = Directions.All;

    private readonly float kr = (float)scenario.Parameters[AttractionModel.Kr];
    private readonly float kd = (float)scenario.Parameters[AttractionModel.Kd];
    private readonly LaneTables tables = LaneTables.Shared;

    /// <summary>One of the <see cref="Directions"/>, or <see cref="Stay"/> when no neighbour is free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Choose(int cell, in Outlook outlook, uint crowdsWay, ulong randomBits)
    {
        var (taken, justLeft) = occupancy.Around(cell);
        var free = outlook.Open & ~taken;
        return free == 0 ? Stay : ScoreDraw.Among(outlook.Pulls - On(justLeft, kr) + On(crowdsWay, kd), free, randomBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> On(uint directions, float value) =>
        Lanes256.Where(Lanes256.Of(value), new LaneSet(directions, null, tables)).Floats;
}
