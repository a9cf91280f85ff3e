using System.Runtime.InteropServices;
using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>
/// The values of one metric, for exact statistics. NaN is no value; infinity is a time that was never reached.
/// Most metrics take few distinct values, so a large sample counts them instead of listing them.
/// </summary>
/// <param name="runsPerSample">How many consecutive values share their inputs. Intervals count them as one.</param>
internal sealed class Sample(int runsPerSample = 1)
{
    private const int ListedFirst = 256;
    private const int MostCounted = 1 << 15;

    private static readonly string TooFewForP95 = $"p95 interval needs {PercentileRanks.FewestForP95} runs";

    private readonly List<double> listed = [];
    private Dictionary<double, int>? counted;
    private int finite;
    private int infinite;
    private double mean;
    private double squares;

    /// <summary>How many values take memory of their own.</summary>
    public int Held => listed.Count;

    public static MetricSummary Summarize(string metric, IEnumerable<double> values) => Of(values).Summarize(metric);

    public static Sample Of(IEnumerable<double> values)
    {
        var sample = new Sample();
        foreach (var value in values)
        {
            sample.Add(value);
        }

        return sample;
    }

    public void Add(double value)
    {
        if (!double.IsFinite(value))
        {
            infinite += double.IsPositiveInfinity(value) ? 1 : 0;
            return;
        }

        // Welford's update.
        var offset = value - mean;
        mean += offset / ++finite;
        squares += offset * (value - mean);
        if (finite > ListedFirst && ((counted ??= []).Count < MostCounted || counted.ContainsKey(value)))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counted, value, out _)++;
        }
        else
        {
            listed.Add(value);
        }
    }

    public MetricSummary Summarize(string metric)
    {
        var summary = new MetricSummary { Metric = metric, Count = finite };
        var count = finite + infinite;
        if (finite > 0)
        {
            summary.Mean = Rounding.Tidy(mean);
        }

        if (finite > 1)
        {
            var deviation = Math.Sqrt(squares / (finite - 1));
            var half = Student.HalfWidth(deviation, Math.Max(2, finite / runsPerSample));
            (summary.Sd, summary.CiLow, summary.CiHigh) =
                (Rounding.Tidy(deviation), Rounding.Tidy(mean - half), Rounding.Tidy(mean + half));
        }

        if (count > 0)
        {
            AddPercentiles(summary, count);
        }

        summary.Note = count == 0 ? "no values" : !summary.HasP95Low ? TooFewForP95 : finite < 2 ? "too few runs got there" : "";
        return summary;
    }

    /// <summary>The width of an interval of the 95th percentile; infinite or NaN if there is no bound to it.</summary>
    public double P95Width(double risk)
    {
        var distinct = Sort();
        return PercentileRanks.Interval(finite + infinite, 95, risk) is var (low, high)
            ? At(high, distinct) - At(low, distinct)
            : double.PositiveInfinity;
    }

    // Sorts the listed values, and returns the counted ones in order.
    private double[] Sort()
    {
        listed.Sort();
        var distinct = counted?.Keys.ToArray() ?? [];
        Array.Sort(distinct);
        return distinct;
    }

    private void AddPercentiles(MetricSummary summary, int count)
    {
        var distinct = Sort();
        (summary.Min, summary.Max) = (At(1, distinct), At(count, distinct));
        summary.Median = Rounding.Tidy((At((count + 1) / 2, distinct) + At(count / 2 + 1, distinct)) / 2);
        summary.P95 = At(PercentileRanks.Nearest(count, 95), distinct);
        var samples = count / runsPerSample;
        if (samples >= PercentileRanks.FewestForP95 && PercentileRanks.Interval(samples, 95) is var (low, high))
        {
            summary.P95Low = At(((low - 1) * runsPerSample) + 1, distinct);
            summary.P95High = At(count - ((samples - high) * runsPerSample), distinct);
        }
    }

    // The value of this rank, from 1, among the listed and the counted together.
    private double At(int rank, double[] distinct)
    {
        if (rank > finite)
        {
            return double.PositiveInfinity;
        }

        var next = 0;
        foreach (var value in distinct)
        {
            for (; next < listed.Count && listed[next] < value; next++)
            {
                if (--rank == 0)
                {
                    return listed[next];
                }
            }

            if ((rank -= counted![value]) <= 0)
            {
                return value;
            }
        }

        return listed[next + rank - 1];
    }
}
