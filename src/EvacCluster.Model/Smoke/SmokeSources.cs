using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Smoke;

internal static class SmokeSources
{
    /// <summary>Each storey's slices. The storey of a plain plan has no name. Stairs take those of the storeys.</summary>
    public static IEnumerable<(string Storey, SliceUsed Slice)> Of(Plan plan, SmokeField field) =>
        (plan.HasStoreys ? plan.Building!.Storeys.Select(storey => storey.Name) : [""])
        .Zip(field.Layers).SelectMany(storey => storey.Second.Slices, (storey, slice) => (storey.First, slice));
}
