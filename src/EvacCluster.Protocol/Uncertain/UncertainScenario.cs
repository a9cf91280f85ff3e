using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Codecs;

namespace EvacCluster.Protocol.Uncertain;

/// <summary>The scenario of one replication, and the values that were drawn for it.</summary>
internal sealed record DrawnScenario(ScenarioData Data, double[] Values)
{
    /// <summary>The drawn values are the last of a result's metrics.</summary>
    public ReplicationResult AddValuesTo(ReplicationResult result)
    {
        result.Metrics.AddRange(Values);
        return result;
    }
}

/// <summary>Gives each replication of a point its own scenario, as a pure function of the study's seed and its number.</summary>
internal sealed class UncertainScenario
{
    public const string ColumnPrefix = "drawn_";

    private readonly Uncertainty? uncertainty;
    private readonly ScenarioData reference;
    private readonly ulong studySeed;

    public UncertainScenario(ScenarioData data, ulong studySeed)
    {
        (uncertainty, reference, this.studySeed) = (data.Uncertainty, data, studySeed);
        if (uncertainty is not null)
        {
            reference = data.Clone();
            reference.Uncertainty = null;
        }
    }

    /// <summary>The value of a number at a share of its distribution, as short as results will show it.</summary>
    public static double ValueAt(Distribution values, bool isWhole, double share)
    {
        if (!isWhole)
        {
            return Math.Clamp(Math.Round(Quantiles.At(values, share) * 1e9) / 1e9, values.Min, values.Max);
        }

        // Rounding would make the ends of a uniform range half as likely as the other numbers.
        var (least, most) = (Math.Ceiling(values.Min), Math.Floor(values.Max));
        var value = values.Kind == DistributionKind.Uniform
            ? Math.Floor(least + ((most - least + 1) * share))
            : Math.Round(Quantiles.At(values, share));
        return Math.Min(Math.Max(value, least), most);
    }

    /// <summary>Changes the scenario to what it is when the input has this value.</summary>
    public static void Apply(ScenarioData data, UncertainInput input, double value)
    {
        foreach (var field in input.Fields)
        {
            FieldPatches.SetNumber(data, field, value);
        }

        foreach (var patch in input.Levels.FirstOrDefault(level => level.Value == value)?.Patches ?? [])
        {
            FieldPatches.Apply(data, patch);
        }
    }

    public DrawnScenario Draw(int replication)
    {
        if (uncertainty is null)
        {
            return new DrawnScenario(reference, []);
        }

        var (data, inputs) = (reference.Clone(), uncertainty.Inputs);
        var random = new RandomStream(Seeds.Of(studySeed, replication), 0, Purpose.UncertainInput);
        var values = new double[inputs.Count];
        for (var index = 0; index < values.Length; index++)
        {
            var share = uncertainty.IsSensitivityDesign
                ? SensitivityDesign.Share(studySeed, replication, index, inputs.Count)
                : random.Uniform(StreamOf(inputs[index].Name));
            values[index] = ValueAt(inputs[index], share);
            Apply(data, inputs[index], values[index]);
        }

        return new DrawnScenario(data, values);
    }

    // An input draws by its name, so that adding another leaves its values as they were.
    private static long StreamOf(string name) =>
        (long)name.Aggregate(0UL, (hash, letter) => RandomStream.Mix(hash + char.ToLowerInvariant(letter)));

    private static double ValueAt(UncertainInput input, double share)
    {
        if (SettingsCodec.Decode(input.Distribution) is { } distribution)
        {
            return ValueAt(ScenarioCheck.Verify(distribution), input.IsWhole, share);
        }

        var rest = share * input.Levels.Sum(level => level.Weight);
        return (input.Levels.FirstOrDefault(level => (rest -= level.Weight) < 0) ?? input.Levels.Last()).Value;
    }
}
