using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>What a model needs that binds each person to an exit, and so keeps fields for every exit.</summary>
internal static class FieldPerExit
{
    public const long MaxCellsTimesExits = 200_000_000;

    /// <summary>Such fields take up to about 22 bytes for each cell and exit.</summary>
    public static long EstimateMemory(Scenario scenario) => 22L * scenario.OpenExits.Length * scenario.Plan.Cells.Length;

    public static Finding? Check(Scenario scenario)
    {
        var (exits, cells) = (scenario.OpenExits.Length, scenario.Plan.Cells.Length);
        if (exits == 0)
        {
            return Finding.Error(
                "map",
                $"In {scenario.Model.Name} everybody is bound for an exit, and none is open.",
                "Draw an exit with a letter, or choose another model.");
        }

        return (long)exits * cells <= MaxCellsTimesExits ? null : Finding.Error(
            "map",
            $"{scenario.Model.Name} keeps a field for each exit: {exits} exits × {cells} cells exceed the limit of 200 million.",
            "Give neighbouring exits one name, close some with `open_exits`, or use larger cells.");
    }
}
