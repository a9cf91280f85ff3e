using EvacCluster.Model.Smoke;

namespace EvacCluster.Model.Calibrated.Exposure;

/// <summary>What is untenable from one age of the fire on.</summary>
/// <param name="From">In seconds.</param>
/// <param name="Columns">A bit for each column of the smoke's table. It is text, so that equal stages are equal keys.</param>
internal sealed record SmokeStage(double From, string Columns)
{
    public const int BitsPerLetter = 16;

    public bool IsUntenable(int column) => column >= 0 && (Columns[column / BitsPerLetter] >> (column % BitsPerLetter) & 1) != 0;
}

/// <summary>
/// The ages of a fire at which people learn of what has become untenable. They are the same in every run, whatever its start, so
/// the routes of each are found once for all runs.
/// </summary>
internal static class SmokeStages
{
    private const double FewestSecondsBetween = 5;

    public static SmokeStage[] Of(UntenableTimes untenable, double lastFrame, int most)
    {
        double[] changes = [.. untenable.From.Concat(untenable.Until).Where(double.IsFinite).Order()];
        var interval = FewestSecondsBetween;
        while (Times(changes, interval, lastFrame).Count(time => time <= lastFrame) > most)
        {
            interval *= 1.25;
        }

        return [.. Times(changes, interval, lastFrame).Select(time => new SmokeStage(time, ColumnsAt(untenable, time)))];
    }

    // After the last frame only doses still grow, and ever more slowly reach their limit somewhere.
    private static IEnumerable<double> Times(double[] changes, double interval, double lastFrame)
    {
        var (last, next) = (double.NegativeInfinity, double.NegativeInfinity);
        foreach (var change in changes)
        {
            if (change > last)
            {
                yield return last = Math.Max(change, next);
                next = last + Math.Max(interval, (last - lastFrame) / 4);
            }
        }
    }

    private static string ColumnsAt(UntenableTimes untenable, double time)
    {
        var letters = new char[(untenable.From.Length / SmokeStage.BitsPerLetter) + 1];
        for (var column = 0; column < untenable.From.Length; column++)
        {
            var bit = untenable.From[column] <= time && time < untenable.Until[column] ? 1 : 0;
            letters[column / SmokeStage.BitsPerLetter] |= (char)(bit << (column % SmokeStage.BitsPerLetter));
        }

        return new string(letters);
    }
}
