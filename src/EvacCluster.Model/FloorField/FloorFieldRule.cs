using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField;

/// <summary>The parameters as the scalar rule and the kernel both use them.</summary>
internal sealed class FloorFieldRule(ParameterValues values)
{
    /// <summary>Scores are taken relative to staying. If the best is above this, they are taken relative to the best.</summary>
    public const float HighestScore = 64;

    public float Ks { get; } = (float)values[FloorFieldModel.Ks];

    public float Kd { get; } = (float)values[FloorFieldModel.Kd];

    public double Friction { get; } = values[FloorFieldModel.Friction];

    public int DirectionCount { get; } = values[FloorFieldModel.Neighbourhood] == 0 ? Directions.Straight : Directions.All;

    public Distance Distance { get; } = (Distance)values[CommonParameters.Distance];

    /// <summary>Null where nobody heeds it.</summary>
    public Trail? CreateTrail(Grid grid, VectorWidth? width) =>
        Kd == 0 ? null : new Trail(grid, DirectionCount, values[FloorFieldModel.Alpha], values[FloorFieldModel.Delta], width);
}
