using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// The cell that a person wants next. All places of the <see cref="MoveWindow"/> are scored at once, half to a vector.
/// </summary>
internal sealed class MoveChoice(Scenario scenario, Walkers walkers, Anticipation anticipation)
{
    private readonly float kd = (float)scenario.Parameters[RouteChangeModel.Kd];
    private readonly float ka = (float)scenario.Parameters[RouteChangeModel.Ka];
    private readonly PreferenceMatrix[] matrices = PreferenceMatrix.All(scenario.Grid, scenario.Parameters[RouteChangeModel.Ks]);
    private readonly MoveWindow[] windows = MoveWindow.ForEachHeading(scenario.Grid);

    /// <summary>
    /// Their own cell if they want to stay. Their own last step does not draw them back to <paramref name="lastLeft"/>.
    /// </summary>
    [MethodImpl(Compile.HotLoop)]
    public int Choose(int cell, ExitRoute route, int lastLeft, ulong randomBits)
    {
        var heading = route.Headings[cell];
        var window = windows[heading];
        var occupied = window.Where(walkers.Occupied, cell);
        var isWayClear = (occupied & window.NextTwo) == 0;
        var matrix = matrices[heading + (Directions.All * (isWayClear ? 1 : 0))];
        var free = matrix.Places & route.Unobstructed[cell] & ~occupied;
        if (free == 0)
        {
            return cell;
        }

        var (upperClaims, lowerClaims) = Vector256.Widen(anticipation.Against(heading, window, cell));
        var place = ScoreDraw.Among(Scores(0, upperClaims), Scores(1, lowerClaims), free | window.Own, randomBits);
        return cell + window.Offsets[place];

        // ks · M + kd · D′ − ka · E
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector256<float> Scores(int half, Vector256<uint> claims)
        {
            var isLastLeft = Vector256.Equals(window.OffsetsOf(half), Vector256.Create(lastLeft - cell));
            var ownStep = isLastLeft.AsSingle() & Vector256<float>.One;
            var trail = Vector256.MaxNative(window.Read(route.Trail, cell, half) - ownStep, Vector256<float>.Zero);
            return matrix.ScoresOf(half) + (kd * trail) - (ka * Vector256.ConvertToSingle(claims.AsInt32()));
        }
    }
}
