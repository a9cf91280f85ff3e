using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.FloorField.Rule;

internal static class FloorFieldParameters
{
    public static readonly Parameter Ks = new("ks", 3, 0, 1000, "Pull of the static field: how well people know the way");

    public static readonly Parameter Kd = new("kd", 0, -1000, 1000, "Pull of the trail: how much people follow others");

    public static readonly Parameter Alpha = new("alpha", 0.3, 0, 1, "Share of the trail that spreads in a step");

    public static readonly Parameter Delta = new("delta", 0.3, 0, 1, "Share of the trail that fades in a step");

    public static readonly Parameter Friction = new("friction", 0, 0, 1, "Chance that nobody wins a contested cell");

    public static readonly Parameter Neighbourhood = Parameter.Choice(
        "neighbourhood", "von-neumann", ["von-neumann", "moore"], "Four moves, or eight with the diagonals");
}
