using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.RouteChange;

/// <summary>The cell that a person wants next, with the score ks · M + kd · D′ − ka · E.</summary>
internal sealed class MoveChoice(Scenario scenario, Walkers walkers, Anticipation anticipation)
{
    private const int Lanes = 8;

    private readonly float kd = (float)scenario.Parameters[RouteChangeModel.Kd];
    private readonly float ka = (float)scenario.Parameters[RouteChangeModel.Ka];
    private readonly PreferenceMatrix[] matrices = PreferenceMatrix.All(scenario.Parameters[RouteChangeModel.Ks]);
    private readonly uint[] unobstructed = Window.Unobstructed(scenario.Grid);
    private readonly int[] offsets = Window.OffsetsIn(scenario.Grid);
    private readonly int stride = scenario.Grid.Stride;
    private readonly float[] scores = new float[2 * Lanes];
    private readonly int[] options = new int[2 * Lanes];

    private readonly uint[] nextTwo =
    [
        .. Enumerable.Range(0, Directions.All).Select(heading =>
            (1u << Window.PlaceOf(Directions.Dx[heading], Directions.Dy[heading]))
            | (1u << Window.PlaceOf(2 * Directions.Dx[heading], 2 * Directions.Dy[heading]))),
    ];

    /// <summary>Their own cell if they want to stay. Their own last step does not draw them back to <paramref name="lastLeft"/>.</summary>
    public int Choose(int cell, Route route, int lastLeft, ulong randomBits)
    {
        var (heading, occupied) = (route.Headings[cell], Window.Where(walkers.Occupied, cell, stride));
        var matrix = matrices[heading + (Directions.All * OneIf((occupied & nextTwo[heading]) == 0))];
        var allowed = (matrix.Places & unobstructed[cell] & ~occupied) | (1u << Window.Centre);

        Vector256.Create(ScoreDraw.Forbidden).CopyTo(scores);
        Vector256.Create(ScoreDraw.Forbidden).CopyTo(scores, Lanes);
        var count = 0;
        for (; allowed != 0; allowed &= allowed - 1)
        {
            var place = BitOperations.TrailingZeroCount(allowed);
            var target = cell + offsets[place];
            var trail = float.MaxNative(route.Trail[target] - OneIf(target == lastLeft), 0);
            scores[count] = matrix.Scores[place] + (kd * trail) - (ka * anticipation.Against(heading, target));
            options[count++] = target;
        }

        return count == 1 ? cell : options[ScoreDraw.Among(Vector256.Create(scores), Vector256.Create(scores, Lanes), randomBits)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIf(bool condition) => condition ? 1 : 0;
}
