using EvacCluster.Input;

namespace EvacCluster.Plans.Formats;

/// <summary>Knows the formats that plans come in but cannot be read from, and says what to export instead.</summary>
internal static class ForeignFormats
{
    /// <summary>As many bytes of a file's start as tell its format.</summary>
    public const int TellingBytes = 4096;

    private const string AsDxf =
        "Save it as an ASCII DXF file: in AutoCAD with SAVEAS or DXFOUT, or with the free ODA File Converter.";

    private const string AsIfc = "Export it as a plain .ifc file (STEP), in IFC 2X3 or IFC 4.";
    private const string AsIfcOrDxf = "Export the model as a plain .ifc file, or each storey's plan as an ASCII DXF file.";
    private const string Unzip = "Unzip it and give the .ifc file inside, or export it as a plain .ifc file (STEP).";
    private const string AsSheet = "Save or export it as xlsx or CSV.";
    private const string AsPng = "Save or export it as PNG.";

    private static readonly Dictionary<string, string> Remedies = new(StringComparer.OrdinalIgnoreCase)
    {
        [".xls"] = AsSheet,
        [".ods"] = AsSheet,
        [".npz"] = "Save or export it as npy.",
        [".dwg"] = AsDxf,
        [".dwf"] = AsDxf,
        [".dwfx"] = AsDxf,
        [".dxb"] = AsDxf,
        [".dgn"] = AsIfcOrDxf,
        [".rvt"] = AsIfcOrDxf,
        [".pln"] = AsIfcOrDxf,
        [".skp"] = AsIfcOrDxf,
        [".vwx"] = AsIfcOrDxf,
        [".ifczip"] = Unzip,
        [".ifcxml"] = AsIfc,
        [".ifcjson"] = AsIfc,
        [".jpg"] = AsPng,
        [".jpeg"] = AsPng,
        [".bmp"] = AsPng,
        [".gif"] = AsPng,
        [".svg"] = AsPng,
        [".pdf"] = AsPng,
    };

    public static bool HasTheirEnding(string name) => Remedies.ContainsKey(Path.GetExtension(name));

    /// <summary>Needs only the name, so that a file of any size gets this answer.</summary>
    public static void RefuseByEnding(string name, Location location)
    {
        var extension = Path.GetExtension(name).ToLowerInvariant();
        if (Remedies.TryGetValue(extension, out var remedy))
        {
            throw new InputException(location, $"Plans cannot be read from {extension} files.", remedy);
        }
    }

    public static void RefuseByContent(ReadOnlySpan<byte> start, PlanSource source)
    {
        var extension = Path.GetExtension(source.Start.File).ToLowerInvariant();
        var isZip = start is [(byte)'P', (byte)'K', 3 or 5, ..];
        var isXml = start.TrimStart([(byte)0xEF, (byte)0xBB, (byte)0xBF, .. " \t\r\n"u8]).StartsWith("<"u8);
        var (format, remedy) =
            start.StartsWith("AC10"u8) && (extension == ".dxf" || start.Contains((byte)0)) ? ("a DWG file", AsDxf)
            : start.StartsWith("AutoCAD Binary DXF"u8) ? ("a binary DXF file", AsDxf)
            : isZip && extension == ".ifc" ? ("a zipped IFC file", Unzip)
            : isZip && extension == ".dxf" ? ("a zip archive", "Unzip it and give the .dxf file inside.")
            : isXml && (extension == ".ifc" || start.IndexOf("ifcXML"u8) >= 0) ? ("an IFC file in XML", AsIfc)
            : (null, "");
        if (format is not null)
        {
            throw source.Error($"This is {format}, from which plans cannot be read.", remedy);
        }
    }

    public static void RefusePacked(Archive archive, PlanSource source)
    {
        bool IsCad(string path) => Path.GetExtension(path).ToLowerInvariant() is ".ifc" or ".ifcxml" or ".dxf" or ".dwg";
        if (!archive.Paths.Any(path => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            && archive.Paths.FirstOrDefault(IsCad) is { } inside)
        {
            throw source.Error(
                $"This is a zip archive with {Excerpt.Of(inside)} in it.",
                "Unzip it, and give a plain .ifc file or an ASCII DXF file.");
        }
    }
}
