using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>The first route, and the two rules for changing it: away from a jam, and along with a counterflow.</summary>
internal sealed class RouteChoice(Scenario scenario, ExitRoute[] routes, Walkers walkers)
{
    private readonly Grid grid = scenario.Grid;
    private readonly byte[] solidAround = scenario.Grid.Shared(nameof(solidAround), () => ListSolidAround(scenario.Grid));
    private readonly double kr = scenario.Parameters[RouteChangeModel.Kr];
    private readonly double follow = scenario.Parameters[RouteChangeModel.Follow];
    private readonly int jamThreshold = (int)scenario.Parameters[RouteChangeModel.JamThreshold];
    private readonly int followThreshold = (int)scenario.Parameters[RouteChangeModel.FollowThreshold];
    private readonly int view = (int)scenario.Parameters[RouteChangeModel.View];

    // For each heading, the bits of its own direction and of the two beside it.
    private static ReadOnlySpan<byte> Ahead =>
        [0b1001_0001, 0b0011_0010, 0b0110_0100, 0b1100_1000, 0b0001_0011, 0b0010_0110, 0b0100_1100, 0b1000_1001];

    public ExitRoute First(int cell, double uniform) => DrawByShare(cell, except: null, uniform) ?? routes[0];

    /// <summary>
    /// The route that somebody on a cell wants now. It takes the numbers 2 · person and the next from the stream.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExitRoute Reconsider(int person, int cell, ExitRoute own, RandomStream random)
    {
        uint solid = solidAround.At(cell);
        var occupied = Neighbours.Where(walkers.Occupied, cell, grid.Stride);
        var (blocked, heading) = (solid | occupied, own.Headings.At(cell));
        var atBackOfJam = (Ahead[heading & 7] & ~blocked) == 0 & BitOperations.PopCount(blocked) - 3 <= jamThreshold;
        if (atBackOfJam && (view == 1 || IsWholeViewBlocked(cell, heading)))
        {
            return TurnFromJam(cell, own, random, 2L * person);
        }

        var strangers = occupied & ~Neighbours.Where(own.HasFollowerAt, cell, grid.Stride);
        var isSweptAlong = strangers != 0 & BitOperations.PopCount(solid | strangers) >= followThreshold;
        return isSweptAlong && random.Uniform(2L * person) < follow ? Commonest(cell, strangers, random, (2L * person) + 1) : own;
    }

    private static byte[] ListSolidAround(Grid grid) =>
        [.. grid.Solid.Select((isSolid, cell) => isSolid ? (byte)0 : (byte)Neighbours.Where(grid.Solid, cell, grid.Stride))];

    [MethodImpl(Compile.HotLoop)]
    private ExitRoute TurnFromJam(int cell, ExitRoute own, RandomStream random, long draw)
    {
        var share = own.NearnessAt(cell) / NearnessOfAll(cell, except: null);

        // q^kr is at least 1 − kr · (1 / q − 1), which settles most draws without the power.
        var uniform = random.Uniform(draw);
        var keeps = !(share > 0) || uniform < 1 - (kr * ((1 / share) - 1)) || uniform < PortableMath.Pow(share, kr);
        return keeps ? own : DrawByShare(cell, except: own, random.Uniform(draw + 1)) ?? own;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NearnessOfAll(int cell, ExitRoute? except)
    {
        var sum = 0.0;
        foreach (var route in routes)
        {
            sum += route == except ? 0 : route.NearnessAt(cell);
        }

        return sum;
    }

    private ExitRoute? DrawByShare(int cell, ExitRoute? except, double uniform)
    {
        var rest = uniform * NearnessOfAll(cell, except);
        ExitRoute? drawn = null;
        for (var index = 0; index < routes.Length && rest >= 0; index++)
        {
            if (routes[index] != except && routes[index].NearnessAt(cell) is > 0 and var nearness)
            {
                (drawn, rest) = (routes[index], rest - nearness);
            }
        }

        return drawn;
    }

    // Routes that tie have equally many followers here, so drawing one of those followers draws a route evenly.
    private ExitRoute Commonest(int cell, uint strangers, RandomStream random, long draw)
    {
        Span<int> candidates = stackalloc int[Directions.All];
        var (most, count) = (0, 0);
        for (var rest = strangers; rest != 0; rest &= rest - 1)
        {
            var route = walkers.RouteAt(cell + grid.Offsets[BitOperations.TrailingZeroCount(rest)]);
            var followers = BitOperations.PopCount(Neighbours.Where(route.HasFollowerAt, cell, grid.Stride));
            if (followers >= most)
            {
                (count, most) = (followers > most ? 1 : count + 1, followers);
                candidates[count - 1] = route.Index;
            }
        }

        return routes[candidates[random.Below(draw, count)]];
    }

    // The half of the square that lies in front of the line through the person, across their heading.
    private bool IsWholeViewBlocked(int cell, int heading)
    {
        var (row, column) = Math.DivRem(cell, grid.Stride);
        for (var dy = -Math.Min(view, row); dy <= Math.Min(view, grid.Rows - 1 - row); dy++)
        {
            for (var dx = -Math.Min(view, column); dx <= Math.Min(view, grid.Stride - 1 - column); dx++)
            {
                var seen = cell + (dy * grid.Stride) + dx;
                var isInFront = (dx * Directions.Dx[heading]) + (dy * Directions.Dy[heading]) > 0;
                if (isInFront && !grid.Solid[seen] && !walkers.Occupied[seen])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
