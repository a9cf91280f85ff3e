namespace EvacCluster.Model.Declarations;

/// <summary>Parameters that several models have. A model changes a default with <c>with { Default = … }</c>.</summary>
internal static class CommonParameters
{
    public static readonly Parameter CellSize = new("cell_size", 0.4, 0.05, 10, "Side of a cell") { Unit = "m" };

    public static readonly Parameter StepSeconds = new("step_seconds", 0.3, 0.001, 60, "Length of a step") { Unit = "s" };

    public static readonly Parameter Distance = Parameter.Choice(
        "distance", "walking", ["walking", "manhattan", "straight"], "How the static field measures the way to an exit");
}
