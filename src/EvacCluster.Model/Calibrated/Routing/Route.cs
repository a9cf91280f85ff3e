using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The narrowest place on the way from a cell, which is where its people will queue.</summary>
/// <param name="Exit">The plan's exit at the end of the way; -1 for one opened during the run.</param>
/// <param name="Queue">The same number on every route through that place.</param>
/// <param name="Capacity">Persons per second.</param>
/// <param name="Distance">What is left of the way from there.</param>
internal readonly record struct Bottleneck(int Exit, int Queue, float Capacity, float Distance);

/// <summary>The way from every cell to the nearest of some exit cells.</summary>
internal sealed class Route(Grid grid, int[] targets, float[] distances)
{
    public int[] Targets { get; set; } = targets;

    /// <summary>The cells of a door that it does not use.</summary>
    public int[] Avoided { get; init; } = [];

    /// <summary>Walking time in cells of level floor; infinite where there is no way.</summary>
    public float[] Distances => distances;

    /// <summary>Indices into <see cref="Bottlenecks"/>, whose first entry stands for none.</summary>
    public ushort[] BottleneckAt { get; } = new ushort[distances.Length];

    public List<Bottleneck> Bottlenecks { get; } = [default];

    public bool Reaches(int cell) => float.IsFinite(distances[cell]);

    public Bottleneck BottleneckFrom(int cell) => Bottlenecks[BottleneckAt[cell]];

    /// <summary>The neighbour that lies most directly on the way, or the cell itself if none is nearer.</summary>
    public int Next(int cell, bool[] solid)
    {
        var (next, steepest) = (cell, 0f);
        for (var direction = 0; direction < Directions.All; direction++)
        {
            var neighbour = cell + grid.Offsets[direction];
            var slope = (distances[cell] - distances[neighbour]) * (direction < Directions.Straight ? 1 : 0.70710677f);
            if (slope > steepest && grid.CanMove(solid, cell, direction))
            {
                (next, steepest) = (neighbour, slope);
            }
        }

        return next;
    }
}
