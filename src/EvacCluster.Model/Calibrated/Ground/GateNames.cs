using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>What a study calls each gate, and where it is.</summary>
internal sealed class GateNames(Scenario scenario, SiteMap sites)
{
    private readonly Gate[] gates = sites.Gates.All;
    private Dictionary<int, string>? ofSections;

    /// <summary>The exit, door, doorway or stair that a gate is or belongs to; null for any other section.</summary>
    public string? Of(int gate) => gates[gate].Kind switch
    {
        GateKind.StairDoor => $"door of stair {scenario.Plan.Building!.Stairs[gates[gate].Stair].Name}",
        GateKind.Section when gates[gate].Stair >= 0 => $"stair {scenario.Plan.Building!.Stairs[gates[gate].Stair].Name}",
        GateKind.SharedExit => string.Join("+", gates[gate].Members.Select(Of).Distinct()),
        GateKind.Section => (ofSections ??= OfSections()).GetValueOrDefault(gate),
        _ => OwnerOf(gates[gate]),
    };

    public string PlaceOf(int gate) =>
        sites.Lattice.ToPlan(gates[gate].Line.Middle) is var middle && scenario.Plan.Building is null
        ? scenario.Plan.Describe(scenario.Plan.CellAt(middle, scenario.CellSize))
        : scenario.Plan.Describe(middle);

    private string OwnerOf(Gate gate) =>
        (gate.Kind == GateKind.Exit ? scenario.Plan.Exits : scenario.Plan.Zones)[gate.Owner].Name;

    private Dictionary<int, string> OfSections() => gates.Where(gate => gate.Owner >= 0).Concat(sites.Doorways)
        .SelectMany(opening => opening.Members, (opening, section) => (section, Name: OwnerOf(opening)))
        .DistinctBy(named => named.section).ToDictionary();
}
