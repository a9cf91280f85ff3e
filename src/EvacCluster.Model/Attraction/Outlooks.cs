using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>What plan, exits and fire offer somebody on a cell, with a lane or a bit for each direction.</summary>
/// <param name="Pulls">ks · attraction.</param>
/// <param name="Open">Where a move can lead. Nowhere from an exit cell.</param>
/// <param name="Nearer">The moves that lower the static field.</param>
/// <param name="Exits">The moves that end on an exit cell, staying included.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Outlook(Vector256<float> Pulls, uint Open, uint Nearer, uint Exits);

/// <summary>Keeps the outlooks of recently visited cells for as long as fire and exits stay as they are.</summary>
internal sealed class Outlooks(Scenario scenario, SpreadingFire fire, FireDistance fireDistance, FamiliarExits exits)
{
    private const int MostKept = 8192;

    private readonly float ks = (float)scenario.Parameters[AttractionModel.Ks];
    private readonly float aisle = (float)scenario.Parameters[AttractionModel.Aisle];
    private readonly float fireFear = (float)scenario.Parameters[AttractionModel.FireFear];
    private readonly bool[] isAisle =
        scenario.Grid.Shared(CellKind.Aisle, () => Array.ConvertAll(scenario.Grid.Kinds, kind => kind == CellKind.Aisle));
    private readonly int stride = scenario.Grid.Stride;
    private readonly Entry[] kept = Rent((int)Math.Min(MostKept, BitOperations.RoundUpToPowerOf2((uint)scenario.Grid.CellCount)));

    // Added to a cell, it makes a key that no earlier state of fire and exits had.
    private long era;

    public void Forget() => era += 1L << 32;

    public void Retire() => ArrayPool<Entry>.Shared.Return(kept);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Outlook At(int cell)
    {
        ref var entry = ref kept.At(cell & (kept.Length - 1));
        if (entry.Key != era + cell)
        {
            Survey(cell, out entry);
        }

        return ref entry.Outlook;
    }

    // The pool's arrays have a power of two as their length too.
    private static Entry[] Rent(int count)
    {
        var entries = ArrayPool<Entry>.Shared.Rent(count);
        Array.Clear(entries);
        return entries;
    }

    [MethodImpl(Compile.HotLoop)]
    private void Survey(int cell, out Entry entry)
    {
        // Distances count from the person's own cell: that changes no probability, and keeps the scores small.
        var (field, onExit) = (exits.Field, Neighbours.Where(exits.IsExit, cell, stride));
        var (straight, diagonal) = Neighbours.Around(field, cell, stride);
        var toExit = double.IsFinite(field[cell]) ? Neighbours.Rises(straight, diagonal, field[cell]) : Vector256<float>.Zero;
        var onAisle = Lanes256.MaskOf((int)(Neighbours.Where(isAisle, cell, stride) | onExit)).Floats & Vector256.Create(aisle);
        var pulls = ks * (onAisle - toExit + (fireFear * fireDistance.RisesAround(cell)));
        var nearerBelow = Vector256.Create(field[cell] - StaticField.Tolerance);
        var nearer = Vector256.LessThan(straight, nearerBelow).ExtractMostSignificantBits()
            | (Vector256.LessThan(diagonal, nearerBelow).ExtractMostSignificantBits() << Directions.Straight);

        // Only somebody under whom the sandbox opened an exit begins a step on one.
        entry.Outlook = exits.IsExit[cell]
            ? new Outlook(pulls, Open: 0, nearer, Exits: 1 << Directions.All)
            : new Outlook(pulls, OpenDirections(cell), nearer, onExit);
        entry.Key = era + cell;
    }

    // A diagonal lies between two straight directions, and needs only one of them not to be solid.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint OpenDirections(int cell)
    {
        var solid = Neighbours.Where(fire.Solid, cell, stride);
        var sides = solid & 0b1111;
        var walledIn = (sides & ((sides >> 1) | (sides << 3))) << Directions.Straight;
        return ~(solid | walledIn) & 0xFF;
    }

    // A new entry has the key of cell 0, on which nobody stands.
    private struct Entry
    {
        public Outlook Outlook;
        public long Key;
    }
}
