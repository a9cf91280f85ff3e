namespace EvacCluster.Model.Smoke;

/// <summary>A time among the frames of a <see cref="SmokeTable"/>.</summary>
/// <param name="Before">Where the values of the frame before it begin.</param>
/// <param name="After">Where those of the frame after it begin.</param>
/// <param name="Share">How far it lies from the one to the other.</param>
internal readonly record struct Moment(int Before, int After, float Share);

/// <summary>
/// The air of some places at some times, frame after frame. A place is a column. A value that is not known is NaN, and a quantity
/// that is known nowhere has no values at all. Never write to it once it is shared.
/// </summary>
/// <param name="times">The fire's age at each frame, in seconds and rising.</param>
/// <param name="columns">The number of places.</param>
internal sealed class SmokeTable(double[] times, int columns)
{
    public double[] Times => times;

    public int Columns => columns;

    /// <summary>The fire's age at which the data end. Constants never do.</summary>
    public required double KnownUntil { get; init; }

    /// <summary>In 1/m.</summary>
    public float[] Extinction { get; init; } = [];

    /// <summary>In °C.</summary>
    public float[] Temperature { get; init; } = [];

    /// <summary>The dose of gases in one second.</summary>
    public float[] DoseRate { get; init; } = [];

    /// <summary>One of the quantities, in a column or in none (-1).</summary>
    public static float ValueOf(float[] quantity, int column, in Moment moment) => quantity.Length == 0 || column < 0
        ? float.NaN
        : quantity[moment.Before + column]
            + (moment.Share * (quantity[moment.After + column] - quantity[moment.Before + column]));

    /// <param name="time">The fire's age. The first frame holds before the data, and the last after.</param>
    /// <param name="frame">Where to begin the search, and then the last frame that is not later.</param>
    public Moment At(double time, ref int frame)
    {
        while (frame > 0 && times[frame] > time)
        {
            frame--;
        }

        while (frame + 1 < times.Length && times[frame + 1] <= time)
        {
            frame++;
        }

        return frame + 1 == times.Length || time <= times[frame]
            ? new(frame * columns, frame * columns, 0)
            : new(frame * columns, (frame + 1) * columns, (float)((time - times[frame]) / (times[frame + 1] - times[frame])));
    }

    public Moment At(double time)
    {
        var frame = 0;
        return At(time, ref frame);
    }
}
