namespace EvacCluster.Protocol.Uncertain;

/// <summary>
/// Saltelli's design, with one more run for the model's noise. A sample has two independent sets of inputs, A and B, and its
/// consecutive replications run A, B, A again, and then A with each single input taken from B. Every run has its own seed.
/// </summary>
internal static class SensitivityDesign
{
    public const int MostInputs = Halton.MostDimensions / 2;

    public const int RunOfA = 0;
    public const int RunOfB = 1;
    public const int RepeatOfA = 2;
    public const int FirstMixedRun = 3;

    public static int RunsPerSample(int inputs) => FirstMixedRun + inputs;

    /// <summary>The share of an input's distribution that lies below its value in this replication.</summary>
    public static double Share(ulong studySeed, int replication, int input, int inputs)
    {
        var (sample, run) = Math.DivRem(replication, RunsPerSample(inputs));
        var isFromB = run == RunOfB || run == FirstMixedRun + input;
        return Halton.At(studySeed, (2 * input) + (isFromB ? 1 : 0), sample);
    }
}
