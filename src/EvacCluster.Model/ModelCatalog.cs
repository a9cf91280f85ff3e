using EvacCluster.Model.Declarations;

namespace EvacCluster.Model;

/// <summary>Every model there is.</summary>
internal static class ModelCatalog
{
    public const string DefaultName = "calibrated";

    public static IReadOnlyList<EvacuationModel> All { get; } =
    [
        .. typeof(ModelCatalog).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(EvacuationModel)) && !type.IsAbstract)
            .Select(type => (EvacuationModel)Activator.CreateInstance(type)!)
            .OrderBy(model => model.Name, StringComparer.Ordinal),
    ];

    public static EvacuationModel? Find(string name) =>
        All.FirstOrDefault(model => string.Equals(model.Name, name, StringComparison.OrdinalIgnoreCase));
}
