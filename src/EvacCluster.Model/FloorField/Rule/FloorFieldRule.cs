using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Rule;

/// <summary>The parameters as the scalar rule and the kernel both use them.</summary>
internal sealed class FloorFieldRule(ParameterValues values)
{
    /// <summary>Scores are taken relative to staying. If the best is above this, they are taken relative to the best.</summary>
    public const float HighestScore = 64;

    public float Ks { get; } = (float)values[FloorFieldParameters.Ks];

    public float Kd { get; } = (float)values[FloorFieldParameters.Kd];

    public double Friction { get; } = values[FloorFieldParameters.Friction];

    public int DirectionCount { get; } = values[FloorFieldParameters.Neighbourhood] == 0 ? Directions.Straight : Directions.All;

    public Distance Distance { get; } = (Distance)values[CommonParameters.Distance];

    /// <summary>Null where nobody heeds it.</summary>
    public Trail? CreateTrail(Grid grid, VectorWidth? width) =>
        Kd == 0
            ? null
            : new Trail(grid, DirectionCount, values[FloorFieldParameters.Alpha], values[FloorFieldParameters.Delta], width);
}
