using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Conditions;

/// <summary>Closes and opens exits, doors and stairs at the times that the study gives.</summary>
internal sealed class EventCondition(Scenario scenario) : ICondition
{
    private readonly List<Closing> closings = Closings.Of(scenario);
    private readonly double stepSeconds = scenario.StepSeconds;
    private int next;

    public bool IsSettled => next == closings.Count;

    public void Start(ulong seed) => next = 0;

    public void Advance(int step, ChangingFloor floor)
    {
        while (next < closings.Count && closings[next].At <= (step - 1 + 1e-6) * stepSeconds)
        {
            floor.Close(closings[next++].Barriers);
        }
    }
}
