using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.RouteChange;

/// <summary>One person's turn in a step: what is known before anybody moves, and then the place that they go to.</summary>
internal unsafe struct Turn
{
    public Bearing* Bearing;

    /// <summary>Their route's trail on their own cell.</summary>
    public float* Trail;

    /// <summary>The first place of their window, among the occupied cells.</summary>
    public bool* Corner;

    /// <summary>The claims on their own cell.</summary>
    public int* Claims;

    public ulong RandomBits;
    public int From;

    /// <summary>What leads from their cell to the one that they last left.</summary>
    public int Back;

    public uint Unobstructed;
    public int Place;

    public readonly int To => From + Bearing->Offsets[Place];
}

/// <summary>The place in their <see cref="MoveWindow"/> that a person wants next. All places are scored at once.</summary>
internal sealed unsafe class MoveChoice(Scenario scenario, Walkers walkers, Anticipation anticipation)
{
    private readonly float kd = (float)scenario.Parameters[RouteChangeModel.Kd];
    private readonly float ka = (float)scenario.Parameters[RouteChangeModel.Ka];
    private readonly PaddedArray<byte> bearings = Bearing.ForEachHeading(scenario.Grid, scenario.Parameters[RouteChangeModel.Ks]);
    private readonly nint stride = scenario.Grid.Stride;

    /// <summary>Their own last step does not draw them back to <paramref name="lastLeft"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Prepare(ref Turn turn, int cell, ExitRoute route, int lastLeft, ulong randomBits)
    {
        turn.Bearing = (Bearing*)bearings.Start + route.Headings.At(cell);
        turn.Corner = walkers.Flags + cell + turn.Bearing->Offsets[0];
        turn.Claims = anticipation.Claims + cell;
        turn.Trail = route.Trail.Values + cell;
        (turn.From, turn.Back) = (cell, lastLeft - cell);
        (turn.Unobstructed, turn.RandomBits) = (route.Unobstructed.At(cell), randomBits);
    }

    /// <summary>Each person in turn chooses a place, goes there and leaves a trail.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void TakeTurns(Span<Turn> turns)
    {
        foreach (ref var turn in turns)
        {
            Go(ref turn, Choose(turn));
        }
    }

    /// <summary>Their own place if they want to stay.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Choose(in Turn turn)
    {
        var bearing = turn.Bearing;
        var occupied = MoveWindow.Where(turn.Corner, stride);
        nint isWayClear = (occupied & bearing->NextTwo) == 0 ? 1 : 0;
        var free = bearing->Liked[isWayClear] & turn.Unobstructed & ~occupied;
        var matrix = bearing->Scores + (isWayClear * MoveWindow.Places);
        var allowed = free | bearing->Own;
        return Vector512.IsHardwareAccelerated
            ? ScoreDraw.Among(Scores<Lanes512>(turn, matrix, 0).Floats, allowed, turn.RandomBits)
            : ChooseByHalves(turn, matrix, allowed);
    }

    /// <summary>
    /// It writes the whole window and always the trail, so the CPU need not know the place to go on with somebody elsewhere.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Go(ref Turn turn, int place)
    {
        var bearing = turn.Bearing;
        var corner = turn.Corner;
        var flips = (uint*)(bearing->Flips + ((uint)place * MoveWindow.Places));
        var row = stride;
        *(uint*)corner ^= flips[0];
        *(uint*)(corner + row) ^= flips[1];
        *(uint*)(corner + (2 * row)) ^= flips[2];
        *(uint*)(corner + (3 * row)) ^= flips[3];
        *turn.Trail += bearing->Deposits[place];
        turn.Place = place;
    }

    [MethodImpl(Compile.HotLoop)]
    private int ChooseByHalves(in Turn turn, float* matrix, uint allowed) => ScoreDraw.Among(
        Scores<Lanes256>(turn, matrix, 0).Floats,
        Scores<Lanes256>(turn, matrix, Lanes256.Count).Floats,
        allowed,
        turn.RandomBits);

    /// <summary>ks · M + kd · D′ − ka · E, for the places from one on.</summary>
    [MethodImpl(AggressiveInlining)]
    private T Scores<T>(in Turn turn, float* matrix, int first)
        where T : unmanaged, ILanes<T>
    {
        var offsets = turn.Bearing->Offsets + first;
        var away = T.Load(offsets) ^ T.OfWhole(turn.Back);
        var trail = T.Max(T.LoadQuads((int*)turn.Trail, offsets) - T.IfAny(away, away, default, T.Of(1)), default);
        var claims = Anticipation.Against(turn.Bearing->Heading, T.LoadQuads(turn.Claims, offsets));
        return T.Load(matrix + first) + (T.Of(kd) * trail) - (T.Of(ka) * claims);
    }
}
