using EvacCluster.Input;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Plans;

/// <summary>A plan, and what else its file brought. What the study itself says about the same things comes first.</summary>
/// <param name="Plan">The cells.</param>
/// <param name="Source">Where to point when the plan is to blame.</param>
internal sealed record ImportedPlan(Plan Plan, Location Source)
{
    public IReadOnlyList<Population> Populations { get; init; } = [];

    public IReadOnlyList<ExitSettings> Exits { get; init; } = [];

    public IReadOnlyList<ZoneSettings> Zones { get; init; } = [];

    public IReadOnlyList<DoorSettings> Doors { get; init; } = [];

    /// <summary>What the file holds that is not modelled, and what the grid changed.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>What the grid also changes for a model that knows no true widths.</summary>
    public IReadOnlyList<Problem> WarningsWithoutOpenings { get; init; } = [];
}
