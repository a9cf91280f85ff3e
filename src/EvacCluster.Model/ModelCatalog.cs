using EvacCluster.Model.Attraction;
using EvacCluster.Model.Boson;
using EvacCluster.Model.Calibrated;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Metro;
using EvacCluster.Model.RouteChange;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.SigmaCa;

namespace EvacCluster.Model;

/// <summary>Every model there is.</summary>
internal static class ModelCatalog
{
    public const string DefaultName = "calibrated";

    public static IReadOnlyList<EvacuationModel> All { get; } =
    [
        new CalibratedModel(),
        new FloorFieldModel(),
        new BosonModel(),
        new SigmaCaModel(),
        new RouteChangeModel(),
        new AttractionModel(),
        new MetroModel(),
    ];

    public static EvacuationModel? Find(string name) =>
        All.FirstOrDefault(model => string.Equals(model.Name, name, StringComparison.OrdinalIgnoreCase));
}
