using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>The matrix M: how much a person with some heading likes each place of the <see cref="MoveWindow"/>.</summary>
internal sealed class PreferenceMatrix
{
    private static readonly double[,] ShortEast =
    {
        { .01, .05, .20 },
        { .02, .06, .40 },
        { .01, .05, .20 },
    };

    private static readonly double[,] ShortNorthEast =
    {
        { .05, .20, .40 },
        { .01, .06, .20 },
        { .02, .01, .05 },
    };

    private static readonly double[,] LongEast =
    {
        { 0, .00, .00, .00, .00 },
        { 0, .03, .03, .05, .07 },
        { 0, .03, .10, .25, .26 },
        { 0, .03, .03, .05, .07 },
        { 0, .00, .00, .00, .00 },
    };

    private static readonly double[,] LongNorthEast =
    {
        { 0, .00, .00, .07, .26 },
        { 0, .03, .05, .25, .07 },
        { 0, .03, .10, .05, .00 },
        { 0, .03, .03, .03, .00 },
        { 0, .00, .00, .00, .00 },
    };

    private readonly float[] scores = new float[MoveWindow.Places];

    private PreferenceMatrix(double[,] matrix, int quarterTurns, double weight, MoveWindow window)
    {
        var reach = matrix.GetLength(0) / 2;
        for (var row = -reach; row <= reach; row++)
        {
            for (var column = -reach; column <= reach; column++)
            {
                var (dx, dy, preference) = (column, row, matrix[row + reach, column + reach]);
                for (var turn = 0; turn < quarterTurns; turn++)
                {
                    (dx, dy) = (-dy, dx);
                }

                if (preference > 0)
                {
                    scores[window.PlaceOf(dx, dy)] = (float)(weight * preference);
                    Places |= 1u << window.PlaceOf(dx, dy);
                }
            }
        }
    }

    /// <summary>Those with M above 0.</summary>
    public uint Places { get; }

    /// <summary>ks · M for each place.</summary>
    public ReadOnlySpan<float> Scores => scores;

    /// <summary>For each heading the 3 × 3 matrix, and then for each the 5 × 5 one.</summary>
    public static PreferenceMatrix[] All(Grid grid, double ks) =>
        [.. Turned(ShortEast, ShortNorthEast, grid, ks), .. Turned(LongEast, LongNorthEast, grid, ks)];

    // The directions run clockwise from east, and then clockwise from south-east, which is one turn from north-east.
    private static IEnumerable<PreferenceMatrix> Turned(double[,] east, double[,] northEast, Grid grid, double ks) =>
        MoveWindow.ForEachHeading(grid).Select((window, heading) => heading < Directions.Straight
            ? new PreferenceMatrix(east, heading, ks, window)
            : new PreferenceMatrix(northEast, heading - Directions.Straight + 1, ks, window));
}
