namespace EvacCluster.Input;

/// <summary>Limits on input. Those on cells and people are <c>Plan.MaxCells</c> and <c>Scenario.MaxPeople</c>.</summary>
internal static class Limits
{
    /// <summary>Also after unpacking.</summary>
    public const int FileBytes = 64 << 20;

    /// <summary>A DXF or IFC file.</summary>
    public const int CadBytes = 512 << 20;

    /// <summary>Such a file as a study's bundle holds it.</summary>
    public const int PackedCadBytes = 240 << 20;

    /// <summary>A study's own text, which takes ten times its size to parse. The largest grid or sweep still fits.</summary>
    public const int YamlBytes = 20 << 20;
    public const int Points = 1_000_000;
    public const int Replications = 1_000_000_000;
    public const int YamlDepth = 32;

    /// <summary>Of one kind, at once.</summary>
    public const int ProblemsReported = 20;
}
