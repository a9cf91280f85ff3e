using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>An exit as seen in the empty plan. Shared by all runs.</summary>
internal sealed class Destination
{
    private readonly int[] layerEnds;
    private readonly int[] nearestFirst;
    private readonly byte[] slopes;

    private Destination(Grid grid, int exit, double[] moves)
    {
        (Exit, Moves) = (exit, moves);
        layerEnds = new int[(int)moves.Where(double.IsFinite).Max() + 1];
        foreach (var layer in moves.Where(double.IsFinite))
        {
            layerEnds[(int)layer]++;
        }

        // A counting sort: each layer's start grows into its end as the layer is filled.
        var cells = 0;
        foreach (ref var layer in layerEnds.AsSpan())
        {
            (layer, cells) = (cells, cells + layer);
        }

        (nearestFirst, slopes) = (new int[cells], new byte[moves.Length]);
        for (var cell = 0; cell < moves.Length; cell++)
        {
            if (double.IsFinite(moves[cell]))
            {
                nearestFirst[layerEnds[(int)moves[cell]]++] = cell;
                for (var direction = 0; direction < Directions.Straight; direction++)
                {
                    var rise = moves[cell + grid.Offsets[direction]] - moves[cell];
                    slopes[cell] |= (byte)((rise == -1 ? 1 : rise == 1 ? 1 << Directions.Straight : 0) << direction);
                }
            }
        }
    }

    /// <summary>An index into the plan's exits.</summary>
    public int Exit { get; }

    /// <summary>The fewest moves from each cell; infinite where no way leads.</summary>
    public double[] Moves { get; }

    public static Destination[] AllOf(Grid grid) => grid.Shared(nameof(Destination), () => grid.OpenExits
        .Zip(StaticField.OfEachExit(grid, Distance.Manhattan), (exit, moves) => new Destination(grid, exit, moves)).ToArray());

    /// <summary>A bit for each direction that leads one move nearer the exit.</summary>
    public uint NearerFrom(int cell) => slopes[cell] & 0b1111u;

    /// <summary>A bit for each direction that leads one move farther.</summary>
    public uint FartherFrom(int cell) => (uint)slopes[cell] >> Directions.Straight;

    /// <summary>The most moves that any of these people needs.</summary>
    [MethodImpl(Compile.HotLoop)]
    public double Farthest(ReadOnlySpan<int> people, int[] cellOf)
    {
        var farthest = 0.0;
        foreach (var person in people)
        {
            farthest = double.MaxNative(farthest, Moves.At(cellOf.At(person)));
        }

        return farthest;
    }

    /// <summary>The cells at most so many moves away, nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> CellsWithin(double moves) =>
        nearestFirst.AsSpan(0, layerEnds[(int)double.MinNative(moves, layerEnds.Length - 1)]);
}
