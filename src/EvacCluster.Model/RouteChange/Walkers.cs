using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>Where everybody stands, and on which route.</summary>
internal sealed unsafe class Walkers(Grid grid, ExitRoute[] routes, int headCount)
{
    private readonly short[] routeOf = new short[headCount];
    private readonly short[] routeAt = new short[grid.CellCount];

    public int[] CellOf { get; } = new int[headCount];

    public bool[] Occupied { get; } = GC.AllocateArray<bool>(grid.CellCount, pinned: true);

    /// <summary>Where <see cref="Occupied"/> lies.</summary>
    public bool* Flags => (bool*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(Occupied));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExitRoute RouteOf(int person) => routes.At(routeOf.At(person));

    /// <summary>For an occupied cell.</summary>
    public ExitRoute RouteAt(int cell) => routes[routeAt[cell]];

    /// <summary>S of the person's own route.</summary>
    public double DistanceOf(int person) => RouteOf(person).Distances[CellOf[person]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int person, int cell, ExitRoute route)
    {
        (CellOf[person], routeOf[person]) = (cell, (short)route.Index);
        (Occupied[cell], route.HasFollowerAt[cell], routeAt[cell]) = (true, true, (short)route.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lift(int person) => (Occupied[CellOf[person]], RouteOf(person).HasFollowerAt[CellOf[person]]) = (false, false);

    /// <summary>Completes a move for which only <see cref="Occupied"/> has been changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Arrive(int person, ExitRoute route, int from, int to)
    {
        route.HasFollowerAt.At(from) = false;
        (CellOf.At(person), route.HasFollowerAt.At(to), routeAt.At(to)) = (to, true, (short)route.Index);
    }

    /// <summary>False, and no change, if the person is on that route already or cannot reach its exit.</summary>
    public bool TrySwitch(int person, ExitRoute route)
    {
        if (route == RouteOf(person) || route.NearnessAt(CellOf[person]) == 0)
        {
            return false;
        }

        Lift(person);
        Put(person, CellOf[person], route);
        return true;
    }
}
