using EvacCluster.Actors.Working;
using EvacCluster.Model;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Coordinating;

/// <summary>Asks a point's model how much memory one simulation of it takes.</summary>
internal sealed class MemoryEstimator(IStudyLedger ledger)
{
    private readonly PlanCache plans = new();

    /// <summary>Zero for a scenario that cannot be decoded: its replications will say what is wrong with it.</summary>
    public long BytesFor(WorkRange range)
    {
        try
        {
            var data = new UncertainScenario(range.Scenario, range.StudySeed).Draw(range.First).Data;
            if (data.Smoke is not null)
            {
                // All workers of a node share a fire, and the node makes room for those by itself.
                data = new ScenarioData(data) { Smoke = null };
            }

            return ModelCatalog.Find(data.Model)?.EstimateMemory(
                ScenarioCodec.Decode(data, plans.Get(data.PlanHash, () => PlanCodec.Decode(ledger.PlanOf(data.PlanHash))))) ?? 0;
        }
        catch (InvalidDataException)
        {
            return 0;
        }
    }
}
