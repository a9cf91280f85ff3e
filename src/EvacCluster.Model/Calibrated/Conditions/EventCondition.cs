using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Conditions;

/// <summary>Closes and opens exits, doors and stairs at the times that the study gives, or that a program does.</summary>
internal sealed class EventCondition : ICondition
{
    private readonly Scenario planned;
    private readonly List<Closing> plannedClosings;
    private Scenario scenario;
    private List<Closing> closings;
    private int next;

    public EventCondition(Scenario scenario) =>
        (planned, plannedClosings) = (this.scenario, closings) = (scenario, Closings.Of(scenario));

    public bool IsSettled => next == closings.Count;

    public void Start(ulong seed) => (scenario, closings, next) = (planned, plannedClosings, 0);

    public void Advance(int step, ChangingFloor floor)
    {
        while (next < closings.Count && closings[next].At <= (step - 1 + 1e-6) * scenario.StepSeconds)
        {
            floor.Close(closings[next++].Barriers);
        }
    }

    /// <summary>Adds an event to this run. Its time must be the start of the next step.</summary>
    public void Add(WayEvent change)
    {
        scenario = scenario with { Events = [.. scenario.Events, change] };
        closings = Closings.Of(scenario);
        next = closings.FindIndex(closing => closing.At == change.At);
    }
}
