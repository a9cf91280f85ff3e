using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Questions;

/// <summary>
/// First-order (Saltelli 2010) and total (Jansen 1999) indices, as shares of a variance that includes the model's noise.
/// The repeated run of each sample measures that noise, which is taken out of the totals.
/// </summary>
internal static class SobolIndices
{
    /// <summary>An interval that reaches further than this from its index is too wide to rank inputs by.</summary>
    public const double WidestUseful = 0.1;

    public const int FewestSamples = 16;

    // Intervals from fewer samples are themselves too uncertain.
    private const int FewestToTrust = 128;

    /// <param name="names">The inputs.</param>
    /// <param name="values">The metric in each replication of the <see cref="SensitivityDesign"/>, in order.</param>
    public static SensitivityAnswer Of(IReadOnlyList<string> names, IEnumerable<double> values)
    {
        var runs = SensitivityDesign.RunsPerSample(names.Count);
        var samples = values.Chunk(runs).Where(sample => sample.Length == runs).ToList();
        var leftOut = samples.RemoveAll(sample => !Array.TrueForAll(sample, double.IsFinite));
        var answer = new SensitivityAnswer { Samples = samples.Count, LeftOut = leftOut };
        answer.Inputs.AddRange(names.Select(name => new InputSensitivity { Name = name }));
        if (samples.Count < FewestSamples)
        {
            answer.SamplesNeeded = FewestToTrust;
            return answer;
        }

        if (samples.TrueForAll(sample => A(sample) == A(samples[0]) && B(sample) == A(sample) && Repeat(sample) == A(sample)))
        {
            answer.SamplesNeeded = samples.Count;
            return answer;
        }

        var mean = samples.Average(sample => (MeanOfA(sample) + B(sample)) / 2);
        var variances = samples.ConvertAll(sample =>
            (Square(A(sample) - mean) + Square(Repeat(sample) - mean) + (2 * Square(B(sample) - mean))) / 4);
        answer.Noise = Share(samples.ConvertAll(Noise), variances);
        foreach (var (index, input) in answer.Inputs.Index())
        {
            var mixed = SensitivityDesign.FirstMixedRun + index;
            input.First = Share(samples.ConvertAll(sample => (B(sample) - mean) * (sample[mixed] - MeanOfA(sample))), variances);
            var changes = samples.ConvertAll(sample => (sample[mixed] - A(sample)) * (sample[mixed] - Repeat(sample)));
            input.Total = Share([.. changes.Zip(samples, (change, sample) => (change - Noise(sample)) / 2)], variances);
        }

        answer.SamplesNeeded = Needed(answer);
        return answer;
    }

    private static double A(double[] sample) => sample[SensitivityDesign.RunOfA];

    private static double B(double[] sample) => sample[SensitivityDesign.RunOfB];

    private static double Repeat(double[] sample) => sample[SensitivityDesign.RepeatOfA];

    private static double MeanOfA(double[] sample) => (A(sample) + Repeat(sample)) / 2;

    private static double Noise(double[] sample) => Square(A(sample) - Repeat(sample)) / 2;

    private static double Square(double value) => value * value;

    // The delta method's interval for a ratio of means. It takes the samples for independent, so it errs on the wide side.
    private static VarianceShare Share(List<double> parts, List<double> wholes)
    {
        var variance = wholes.Average();
        var share = parts.Average() / variance;
        var squares = parts.Zip(wholes, (part, whole) => Square(part - (share * whole))).Sum();
        var half = Student.HalfWidth(Math.Sqrt(squares / (parts.Count - 1)), parts.Count) / variance;
        return new VarianceShare { Value = Short(share), Low = Short(share - half), High = Short(share + half) };
    }

    private static double Short(double share) => (Math.Round(share * 1e6) / 1e6) + 0.0;

    private static int Needed(SensitivityAnswer answer)
    {
        var widest = answer.Inputs.SelectMany(input => new[] { input.First, input.Total }).Append(answer.Noise)
            .Max(share => share.High - share.Value);
        var needed = Math.Max(FewestToTrust, answer.Samples * Square(widest / WidestUseful));
        return needed <= answer.Samples
            ? answer.Samples
            : (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Min(Math.Ceiling(needed), 1 << 30));
    }
}
