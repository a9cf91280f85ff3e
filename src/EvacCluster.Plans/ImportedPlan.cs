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

    /// <summary>The length in metres of the unit in which the study gives coordinates.</summary>
    public double MetresPerUnit { get; init; } = 1;

    /// <summary>That length for each of the building's storeys.</summary>
    public IReadOnlyList<double> MetresPerUnitOfStoreys { get; init; } = [];

    /// <summary>For a plain plan that is one floor of an FDS file, the height of that floor in it.</summary>
    public double FloorZ { get; init; }

    /// <summary>What the file holds that is not modelled.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>Where the square cells are not what was drawn. It concerns only the models that walk on them.</summary>
    public IReadOnlyList<Problem> ProblemsOfCells { get; init; } = [];
}
