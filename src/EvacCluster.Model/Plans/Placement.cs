namespace EvacCluster.Model.Plans;

/// <summary>Where a plan that was cut from shapes lies in the user's coordinates: metres, y upwards.</summary>
/// <param name="Left">The x of the plan's left edge.</param>
/// <param name="Bottom">The y of its lower edge.</param>
/// <param name="CellSize">The side of the cells it was cut into.</param>
internal sealed record Placement(double Left, double Bottom, double CellSize);
