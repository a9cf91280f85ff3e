using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Attraction;

/// <summary>Where one person goes next.</summary>
internal sealed class AttractionRule(Scenario scenario, Occupancy occupancy, SpreadingFire fire, FireDistance fireDistance, FamiliarExits exits)
{
    public const int Stay = -1;

    private readonly double ks = scenario.Parameters[AttractionModel.Ks];
    private readonly double kr = scenario.Parameters[AttractionModel.Kr];
    private readonly double kd = scenario.Parameters[AttractionModel.Kd];
    private readonly double aisle = scenario.Parameters[AttractionModel.Aisle];
    private readonly double fireFear = scenario.Parameters[AttractionModel.FireFear];
    private readonly int[] offsets = scenario.Grid.Offsets;
    private readonly CellKind[] kinds = scenario.Grid.Kinds;

    /// <summary>One of the <see cref="Directions"/>, or <see cref="Stay"/> when no neighbour is free.</summary>
    public int Choose(int cell, int crowdsWay, ulong randomBits)
    {
        var free = FreeDirections(cell);
        if (BitOperations.PopCount(free) <= 1)
        {
            return free == 0 ? Stay : BitOperations.TrailingZeroCount(free);
        }

        // Distances count from the person's own cell: that changes no probability, and keeps the scores small.
        var field = exits.Field;
        var (toExit, toFire) = (field[cell], fireDistance.At(cell));
        var scores = Vector256.Create(ScoreDraw.Forbidden);
        for (; free != 0; free &= free - 1)
        {
            var direction = BitOperations.TrailingZeroCount(free);
            var target = cell + offsets[direction];
            var nearerExit = double.IsFinite(toExit) ? toExit - field[target] : 0;
            var onAisle = kinds[target] == CellKind.Aisle | exits.IsExit(target);
            var attraction = nearerExit + (aisle * OneIf(onAisle)) + (fireFear * (fireDistance.At(target) - toFire));
            var score = (ks * attraction) - (kr * OneIf(occupancy.WasJustLeft(target))) + (kd * OneIf(direction == crowdsWay));
            var lane = Vector256.Equals(Vector256<int>.Indices, Vector256.Create(direction)).AsSingle();
            scores = Vector256.ConditionalSelect(lane, Vector256.Create((float)score), scores);
        }

        return ScoreDraw.Among(scores, randomBits);
    }

    private static int OneIf(bool condition) => condition ? 1 : 0;

    // A bit for each direction. A diagonal lies between two straight ones, and needs only one of them not to be solid.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint FreeDirections(int cell)
    {
        var solid = Neighbours.Where(fire.Solid, cell, offsets[1]);
        var sides = solid & 0b1111;
        var walledIn = (sides & ((sides >> 1) | (sides << 3))) << Directions.Straight;
        return ~(solid | walledIn | Neighbours.Where(occupancy.Occupied, cell, offsets[1])) & 0xFF;
    }
}
