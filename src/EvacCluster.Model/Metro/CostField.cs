using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>
/// One search that serves everybody bound for an exit. Cells join in the order of their distance in the empty plan, which
/// needs no heap. Where a crowd makes a detour through a new cell cheaper, the cells that joined before are corrected.
/// </summary>
internal sealed unsafe class CostField
{
    // Lane 0 is the cost of entering the cell and going on to the exit. Lane 1 is that of going on from the cell, negated,
    // so that one minimum over the neighbours finds both the cheapest way on and the dearest cell that might gain.
    private static readonly Vector128<double> Unknown = Vector128.Create(double.PositiveInfinity);

    private readonly Vector128<double>[] costs;
    private readonly CellCrowds crowds;
    private readonly int stride;
    private int[] cheapened = new int[1024];

    public CostField(Grid grid, CellCrowds crowds)
    {
        (this.crowds, stride) = (crowds, grid.Stride);
        costs = new Vector128<double>[grid.CellCount];
        Array.Fill(costs, Unknown);
    }

    /// <summary>Sets the first moves of all cheapest paths, a bit for each direction, for people bound for one exit.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void FindWays(Destination destination, ReadOnlySpan<int> people, int[] cellOf, byte[] ways)
    {
        fixed (Vector128<double>* known = costs)
        {
            var reach = destination.Farthest(people, cellOf);
            var exitCells = destination.CellsWithin(0);
            foreach (var cell in exitCells)
            {
                known[cell] = Costs(through: 1, onward: 0);
            }

            var near = destination.CellsWithin(reach);
            Join(known, near[exitCells.Length..]);

            // A path that strays to k moves from the exit, from a start at m, costs at least (k − m) + k.
            var moves = destination.Moves;
            foreach (var person in people)
            {
                var cell = cellOf.At(person);
                reach = double.MaxNative(reach, (CellCrowds.UpperTie(Onward(known + cell)) + moves.At(cell)) / 2);
            }

            var all = destination.CellsWithin(reach);
            Join(known, all[near.Length..]);
            foreach (var person in people)
            {
                ways.At(person) = CheapestWays(known + cellOf.At(person));
            }

            Forget(known, all);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Costs(double through, double onward) => Vector128.Create(through, -onward);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Through(Vector128<double>* cell) => *(double*)cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Onward(Vector128<double>* cell) => -((double*)cell)[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Offer(Vector128<double>* known, int cell, double onward, CellCrowds.Tolls tolls, int[] queue, int tail)
    {
        if (onward < Onward(known + cell))
        {
            known[cell] = Costs(onward + tolls.OfEntering(cell), onward);
            queue.At(tail++) = cell;
        }

        return tail;
    }

    [MethodImpl(Compile.HotLoop)]
    private static void Forget(Vector128<double>* known, ReadOnlySpan<int> cells)
    {
        var unknown = Vector128.Create(double.PositiveInfinity);
        foreach (var cell in cells)
        {
            known[cell] = unknown;
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Join(Vector128<double>* known, ReadOnlySpan<int> cells)
    {
        fixed (int* first = cells)
        {
            for (int* next = first, end = first + cells.Length; (next = JoinUntilDetour(known, next, end)) < end; next++)
            {
                CorrectAround(known, *next);
            }
        }
    }

    /// <summary>Stops at a cell that has joined and offers a neighbour a cheaper way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int* JoinUntilDetour(Vector128<double>* known, int* next, int* end)
    {
        var (row, tolls) = ((nint)stride, crowds.Costs);
        for (; next < end; next++)
        {
            nint cell = *next;
            var here = known + cell;
            var least = Vector128.MinNative(Vector128.MinNative(here[1], here[row]), Vector128.MinNative(here[-1], here[-row]));
            var through = least[0] + tolls.OfEntering(cell);
            *here = Costs(through, least[0]);
            if (through < -least[1])
            {
                break;
            }
        }

        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CorrectAround(Vector128<double>* known, int start)
    {
        var (queue, tolls, row, head, tail) = (cheapened, crowds.Costs, stride, 0, 1);
        queue[0] = start;
        while (head < tail)
        {
            if (tail + Directions.Straight > queue.Length)
            {
                (queue, tail, head) = (MakeRoom(head, tail), tail - head, 0);
            }

            var cell = queue.At(head++);
            var through = Through(known + cell);
            tail = Offer(known, cell + 1, through, tolls, queue, tail);
            tail = Offer(known, cell + row, through, tolls, queue, tail);
            tail = Offer(known, cell - 1, through, tolls, queue, tail);
            tail = Offer(known, cell - row, through, tolls, queue, tail);
        }
    }

    /// <summary>Moves the waiting cells to the front of the queue, which grows if they fill half of it.</summary>
    private int[] MakeRoom(int head, int tail)
    {
        var waiting = cheapened.AsSpan(head..tail);
        waiting.CopyTo(cheapened = 2 * waiting.Length > cheapened.Length ? new int[2 * cheapened.Length] : cheapened);
        return cheapened;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte CheapestWays(Vector128<double>* here)
    {
        var through = Vector256.Create(Through(here + 1), Through(here + stride), Through(here - 1), Through(here - stride));
        return (byte)Vector256.LessThanOrEqual(through, Vector256.Create(CellCrowds.UpperTie(Onward(here))))
            .ExtractMostSignificantBits();
    }
}
