using EvacCluster.Model.Outcomes;

namespace EvacCluster.Protocol.Codecs;

internal static class ResultCodec
{
    // The NaN that arithmetic produces has another sign bit on x64 than on Arm.
    private static readonly double NoValue = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0000);

    public static ReplicationResult Encode(int replication, ulong seed, ReplicationOutcome outcome)
    {
        var result = new ReplicationResult
        {
            Replication = replication,
            Seed = seed,
            Status = outcome.Ending switch
            {
                Ending.Complete => ReplicationStatus.Complete,
                Ending.Fatal => ReplicationStatus.Fatal,
                _ => ReplicationStatus.Unfinished,
            },
            Steps = outcome.Steps,
            People = outcome.People,
            Evacuated = outcome.Evacuated,
            Sheltered = outcome.Sheltered,
            Deaths = outcome.Deaths,
            PersonSteps = outcome.PersonSteps,
            EgressSteps = { outcome.EgressSteps },
            ExitCounts = { outcome.ExitCounts },
        };
        foreach (var metric in outcome.Metrics)
        {
            result.Metrics.Add(double.IsNaN(metric) ? NoValue : metric);
        }

        if (outcome.Retentions is { } retentions)
        {
            result.Retentions = retentions;
        }

        return result;
    }
}
