using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>Where one person goes next. The eight neighbours are scored at once, a lane for each.</summary>
internal sealed class AttractionRule(
    Scenario scenario, Occupancy occupancy, SpreadingFire fire, FireDistance fireDistance, FamiliarExits exits)
{
    public const int Stay = -1;

    private readonly float ks = (float)scenario.Parameters[AttractionModel.Ks];
    private readonly float kr = (float)scenario.Parameters[AttractionModel.Kr];
    private readonly float kd = (float)scenario.Parameters[AttractionModel.Kd];
    private readonly float aisle = (float)scenario.Parameters[AttractionModel.Aisle];
    private readonly float fireFear = (float)scenario.Parameters[AttractionModel.FireFear];
    private readonly bool[] isAisle = Array.ConvertAll(scenario.Grid.Kinds, kind => kind == CellKind.Aisle);
    private readonly int stride = scenario.Grid.Stride;

    /// <summary>One of the <see cref="Directions"/>, or <see cref="Stay"/> when no neighbour is free.</summary>
    [MethodImpl(Compile.HotLoop)]
    public int Choose(int cell, uint crowdsWay, ulong randomBits)
    {
        var free = FreeDirections(cell);
        if (free == 0)
        {
            return Stay;
        }

        // Distances count from the person's own cell: that changes no probability, and keeps the scores small.
        var field = exits.Field;
        var toExit = double.IsFinite(field[cell]) ? Neighbours.Rises(field, cell, stride) : Vector256<float>.Zero;
        var onAisle = Neighbours.Where(isAisle, cell, stride) | Neighbours.Where(exits.IsExit, cell, stride);
        var attraction = On(onAisle, aisle) - toExit + (fireFear * fireDistance.RisesAround(cell));
        var scores = (ks * attraction) - On(Neighbours.Where(occupancy.WasJustLeft, cell, stride), kr) + On(crowdsWay, kd);
        return ScoreDraw.Among(scores, free, randomBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> On(uint directions, float value) =>
        Lanes256.MaskOf((int)directions).Floats & Vector256.Create(value);

    // A diagonal lies between two straight directions, and needs only one of them not to be solid.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint FreeDirections(int cell)
    {
        var solid = Neighbours.Where(fire.Solid, cell, stride);
        var sides = solid & 0b1111;
        var walledIn = (sides & ((sides >> 1) | (sides << 3))) << Directions.Straight;
        return ~(solid | walledIn | Neighbours.Where(occupancy.Occupied, cell, stride)) & 0xFF;
    }
}
