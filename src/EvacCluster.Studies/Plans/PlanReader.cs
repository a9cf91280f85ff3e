using EvacCluster.Model.Plans;
using EvacCluster.Studies.Input;
using EvacCluster.Studies.Settings;

namespace EvacCluster.Studies.Plans;

/// <summary>Reads the value of a study's <c>map</c> key.</summary>
internal static class PlanReader
{
    /// <summary>The keys of <c>map</c> when it is a table.</summary>
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("file", "The plan's file, relative to the study", """{"type": "string"}"""),
        new("grid", "A text map, written inline", """{"type": "string"}"""),
    ];

    /// <summary>Whether a file given in place of a study is a bare plan.</summary>
    public static bool IsPlanFile(string name) => name.EndsWith(".map", StringComparison.OrdinalIgnoreCase);

    /// <param name="map">A file name, or a table of <see cref="Keys"/>.</param>
    /// <param name="files">The study's files.</param>
    /// <param name="cellSize">The model's, in metres: shapes and pictures are cut into cells of this size.</param>
    public static ImportedPlan Read(Setting map, IStudyFiles files, double cellSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cellSize);
        var options = (map as SettingTable)?.AllowOnly([.. Keys.Select(key => key.Name)], "'map'");
        if (options?["grid"] is Scalar grid)
        {
            return Parse(grid.Text, grid.Location with { Line = grid.FirstLine });
        }

        var name = options?.Require("file", "'map'") ?? map;
        var file = files.Read(name.AsText("map"), name.Location);
        return Parse(TextDecoder.Decode(file), new Location(file.Name, 1));
    }

    private static ImportedPlan Parse(string text, Location start)
    {
        try
        {
            return new ImportedPlan(TextMap.Parse(text), start);
        }
        catch (MapFormatException fault)
        {
            throw new InputException(start with { Line = start.Line + fault.Line - 1 }, fault.Cause, fault.Remedy);
        }
    }
}
