using System.Runtime.CompilerServices;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.RouteChange;

/// <summary>The way to one exit: its static field S, its trail D, and where the people who follow it stand.</summary>
internal sealed class ExitRoute(int index, int exit, Signposts signposts, Trail trail)
{
    /// <summary>Its place among the routes.</summary>
    public int Index { get; } = index;

    /// <summary>An index into the plan's exits.</summary>
    public int Exit { get; } = exit;

    /// <inheritdoc cref="Signposts.Distances"/>
    public double[] Distances { get; } = signposts.Distances;

    /// <inheritdoc cref="Signposts.Headings"/>
    public byte[] Headings { get; } = signposts.Headings;

    /// <inheritdoc cref="Signposts.Unobstructed"/>
    public ushort[] Unobstructed { get; } = signposts.Unobstructed;

    /// <inheritdoc cref="Signposts.Nearer"/>
    public ushort[] Nearer { get; } = signposts.Nearer;

    public Trail Trail { get; } = trail;

    public bool[] HasFollowerAt { get; } = new bool[signposts.Distances.Length];

    public static ExitRoute[] AllOf(Scenario scenario)
    {
        var (grid, values) = (scenario.Grid, scenario.Parameters);
        var signposts = Signposts.OfEachExit(grid, (Distance)values[CommonParameters.Distance]);
        var (alpha, delta) = (values[RouteChangeModel.Alpha], values[RouteChangeModel.Delta]);
        return
        [
            .. grid.OpenExits.Select((exit, index) =>
                new ExitRoute(index, exit, signposts[index], new Trail(grid, Directions.All, alpha, delta))),
        ];
    }

    /// <summary>The route's share at a cell is in proportion to this; 0 where its exit cannot be reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NearnessAt(int cell) => 1 / double.MaxNative(Distances[cell], 1);
}
