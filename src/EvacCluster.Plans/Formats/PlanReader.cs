using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Cells;
using EvacCluster.Plans.Dxf;
using EvacCluster.Plans.Fds;
using EvacCluster.Plans.Ifc;
using EvacCluster.Plans.Pictures;
using EvacCluster.Plans.Shapes;
using EvacCluster.Plans.Simulators;
using EvacCluster.Plans.Storeys;

namespace EvacCluster.Plans.Formats;

/// <summary>Reads the value of a study's <c>map</c> key. A file's content decides which reader gets it, not its name.</summary>
internal static class PlanReader
{
    private static readonly string[] Extensions =
        [".map", ".txt", ".csv", ".tsv", ".xlsx", ".xlsm", ".npy", ".wkt", ".zip", ".scenario", ".png", ".smv"];

    /// <summary>Whether a file given in place of a study is a bare plan.</summary>
    public static bool IsPlanFile(string name) =>
        Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase)
        || CadFile.HasItsEnding(name)
        || ForeignFormats.HasTheirEnding(name);

    /// <summary>Whether a file that might be a study in JSON is another simulator's plan instead.</summary>
    public static bool IsSimulatorFile(InputFile file)
    {
        if (!Path.GetExtension(file.Name).Equals(".json", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var json = new ProblemList().Try(() => JsonPart.Parse(TextDecoder.Decode(file, []), new Location(file.Name)));
        return json is { } root && root["map"].IsMissing && (VadereReader.Recognises(root) || JuPedSimReader.Recognises(root));
    }

    /// <param name="map">A file name, or a table of <see cref="BuildingKeys"/>.</param>
    /// <param name="files">The study's files.</param>
    /// <param name="cellSize">The model's, in metres: shapes and pictures are cut into cells of this size.</param>
    public static ImportedPlan Read(Setting map, IStudyFiles files, double cellSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cellSize);
        var options = (map as SettingTable)?.AllowOnly(BuildingKeys.All.Names, "'map'")
            ?? new([new("file", map.Location, map)], map.Location);
        return (options[BuildingKeys.Storeys] ?? options[BuildingKeys.Stairs]) is null
            ? ReadOne(options, files, cellSize, isStorey: false)
            : StoreyReader.Read(options, cellSize, storey => ReadOne(storey, files, cellSize, isStorey: true));
    }

    private static ImportedPlan ReadOne(SettingTable options, IStudyFiles files, double cellSize, bool isStorey)
    {
        if (options[MapKeys.Grid] is { } grid)
        {
            var text = options[MapKeys.File] is null
                ? InlineText(grid)
                : throw grid.Error("'map' has both 'file' and 'grid'.", "Remove one of them.");
            var inline = new PlanSource(grid.Location with { Line = text.FirstLine }, options, cellSize) { IsStorey = isStorey };
            return ReadCells(text.Text, inline) with { Warnings = inline.Warnings };
        }

        var name = options.Require("file", "'map'");
        ForeignFormats.RefuseByEnding(name.AsText("map"), name.Location);
        var file = files.Read(name.AsText("map"), name.Location);
        var source = new PlanSource(new Location(file.Name), options, cellSize) { IsStorey = isStorey };
        var plan = ReadFile(file, source, other =>
            files.Read(Path.Join(Path.GetDirectoryName(name.AsText("map")), other), name.Location));
        return plan with { Warnings = source.Warnings };
    }

    private static Scalar InlineText(Setting grid) =>
        grid is Scalar { Text.Length: > 0 } text
            ? text
            : throw grid.Error(
                "'grid' holds no drawing.",
                "Write 'grid: |' and the rows below it, indented: elsewhere YAML takes '#' for a comment.");

    private static ImportedPlan ReadFile(InputFile file, PlanSource source, Func<string, InputFile> readBeside)
    {
        var extension = Path.GetExtension(file.Name).ToLowerInvariant();
        var cad = new CadFile(file);
        var start = CadFile.HasItsEnding(file.Name) ? cad.Start(ForeignFormats.TellingBytes) : file.Content;
        ForeignFormats.RefuseByContent(start.AsSpan(0, Math.Min(start.Length, ForeignFormats.TellingBytes)), source);
        if (extension == ".dxf" || DxfReader.Recognises(start))
        {
            return DxfReader.Read(file, source);
        }

        // A large file is packed, so these readers take 'cad' and not the file's content.
        if (extension == ".ifc")
        {
            return IfcReader.Read(cad, source);
        }

        switch (file.Content)
        {
            case [0x89, (byte)'P', (byte)'N', (byte)'G', ..]:
                return PictureReader.Read(file.Content, source);
            case [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y', ..]:
                return NpyReader.Read(file.Content, source);
            case [(byte)'P', (byte)'K', 3 or 5, ..]:
                using (var archive = Archive.Open(file, source))
                {
                    ForeignFormats.RefusePacked(archive, source);
                    return archive.IsWorkbook
                        ? WorkbookReader.Read(file.Content, archive, source)
                        : JuPedSimReader.Read(archive, source);
                }

            case var _ when extension is ".png" or ".npy" or ".zip" or ".xlsx" or ".xlsm":
                throw source.Error(
                    $"The file does not start as a {extension} file does.",
                    "Save it again in that format, without a password.");
        }

        var text = TextDecoder.Decode(file, source.Warnings);
        if (extension == ".smv" || SmvFile.Recognises(text))
        {
            return SmvPlanReader.Read(SmvFile.Read(file), source);
        }

        if (text.AsSpan().TrimStart().StartsWith('{') || extension is ".scenario" or ".json")
        {
            var json = JsonPart.Parse(text, source.Start);
            return VadereReader.Recognises(json) || extension == ".scenario"
                ? VadereReader.Read(json, source)
                : JuPedSimReader.Read(json, () => readBeside("geometry.wkt"), source);
        }

        return extension == ".wkt" || Wkt.Recognises(text) ? WktReader.Read(text, source) : ReadCells(text, source);
    }

    private static ImportedPlan ReadCells(string text, PlanSource source)
    {
        source.Allow("a plan drawn cell by cell", "legend", "exit_code");
        var separator = DelimitedReader.FindSeparator(text);
        return separator is null && source["legend"] is null
            ? TextMapReader.Read(text, source)
            : SheetReader.Read(DelimitedReader.Read(text, separator, source), source);
    }
}
