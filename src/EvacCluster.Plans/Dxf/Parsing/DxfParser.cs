using System.Text;
using EvacCluster.Input;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>Reads the sections of a DXF file in one pass. It knows nothing of walls or floors.</summary>
internal sealed class DxfParser
{
    private const int MostEntities = 12_000_000;
    private const int MostLayers = 50_000;
    private const string ExportAgain = "Export or copy it again.";

    private readonly DxfDocument document = new();
    private readonly Dictionary<string, int> layers = new(StringComparer.OrdinalIgnoreCase) { ["0"] = 0, [""] = 0 };
    private readonly DxfText text = new();
    private readonly PairReader pairs;
    private readonly Record record;
    private readonly PlanSource source;
    private int entities, labels;

    private DxfParser(Stream stream, PlanSource source)
    {
        (pairs, this.source) = (new PairReader(stream, source), source);
        record = new Record(pairs, text);
    }

    public static DxfDocument Parse(CadFile file, PlanSource source)
    {
        var wide =
            file.Start(2) switch { [0xFF, 0xFE] => Encoding.Unicode, [0xFE, 0xFF] => Encoding.BigEndianUnicode, _ => null };
        using var stream = wide is null ? file.Open() : Encoding.CreateTranscodingStream(file.Open(), wide, Encoding.UTF8);
        return new DxfParser(stream, source).ReadSections();
    }

    private DxfDocument ReadSections()
    {
        var hasEntities = false;
        while (pairs.Read() && !pairs.Is(0, "EOF"u8))
        {
            if (pairs.Is(0, "SPATIAL_FILTER"u8) && document.ClipLine == 0)
            {
                document.ClipLine = pairs.Line;
            }

            if (!pairs.Is(0, "SECTION"u8) || !pairs.Read())
            {
                continue;
            }

            if (pairs.Is(2, "HEADER"u8))
            {
                ReadHeader();
            }
            else if (pairs.Is(2, "TABLES"u8) || pairs.Is(2, "BLOCKS"u8) || pairs.Is(2, "ENTITIES"u8))
            {
                hasEntities |= pairs.Is(2, "ENTITIES"u8);
                ReadRecords(pairs.Is(2, "TABLES"u8));
            }
        }

        return hasEntities
            ? document
            : throw source.Error("The file has no section ENTITIES: it is cut short, or is no DXF file.", ExportAgain);
    }

    private void ReadHeader()
    {
        var variable = "";
        while (pairs.Read() && pairs.Code != 0)
        {
            var value = Encoding.Latin1.GetString(pairs.Value);
            switch (pairs.Code, variable)
            {
                case (9, _):
                    variable = value.ToUpperInvariant();
                    break;
                case (1, "$ACADVER"):
                    text.IsUtf8 = string.CompareOrdinal(value, "AC1021") >= 0;
                    break;
                case (3, "$DWGCODEPAGE") when !text.UseCodePage(value):
                    document.UnknownCodePage = value;
                    break;
                case (70, "$INSUNITS"):
                    document.UnitCode = (int)pairs.Number;
                    break;
            }
        }
    }

    private void ReadRecords(bool areTables)
    {
        while (pairs.Code != 0)
        {
            _ = pairs.Read() ? true : throw CutShort();
        }

        var into = document.Entities;
        while (!pairs.Is(0, "ENDSEC"u8) && !pairs.Is(0, "EOF"u8))
        {
            ReadRecord();
            if (areTables)
            {
                NoteLayer();
            }
            else if (record.Kind is "BLOCK" or "ENDBLK")
            {
                into = record.Kind == "ENDBLK" || IsModelSpace(record.Name) ? document.Entities : Begin();
            }
            else
            {
                AddEntity(into);
            }
        }
    }

    private static bool IsModelSpace(string name) => name.ToUpperInvariant() is "*MODEL_SPACE" or "$MODEL_SPACE";

    private void ReadRecord() => _ = record.Read() ? true : throw CutShort();

    private void NoteLayer()
    {
        if (record.Kind == "LAYER")
        {
            var layer = document.Layers[IndexOfLayer(record.Name)];
            (layer.IsFrozen, layer.IsOff) = (record.HasFlag(1), record[62] < 0);
        }
    }

    private EntityList Begin()
    {
        Count();
        var block = new Block(record.Name, record.Point(10), record.Line) { IsExternal = record.HasFlag(4 | 8) };
        return (document.Blocks[block.Name] = block).Entities;
    }

    private void AddEntity(EntityList into)
    {
        var (layer, line, isInvisible) = (IndexOfLayer(record.Layer), record.Line, record[60] == 1);
        var (isOnPaper, height) = (record[67] == 1 && into == document.Entities, EntityReader.HeightOf(record));
        var content = record.Kind == "POLYLINE" ? PolylineReader.Heavy(record, NextVertex) : EntityReader.Read(record);
        document.InPaperSpace += isOnPaper && content is not (null or Unread) ? 1 : 0;
        if (content is not null && !isOnPaper && !isInvisible)
        {
            Count();
            content = content is Label && ++labels > Label.Most ? Label.Blank : content;
            into.Add(new Entity(content, layer, line, (float)height));
        }
    }

    private bool NextVertex()
    {
        if (!pairs.Is(0, "VERTEX"u8))
        {
            return false;
        }

        Count();
        ReadRecord();
        return true;
    }

    private void Count()
    {
        if (++entities > MostEntities)
        {
            throw source.Error(
                "The drawing has over 12 million entities, which is the limit.",
                "Export only the layers that you need.",
                record.Line);
        }
    }

    private int IndexOfLayer(string name)
    {
        if (!layers.TryGetValue(name, out var index))
        {
            layers[name] = index = document.Layers.Count < MostLayers
                ? document.Layers.Count
                : throw source.Error("The drawing has over 50,000 layers, which is the limit.", "Purge it.", record.Line);
            document.Layers.Add(new Layer(name));
        }

        return index;
    }

    private InputException CutShort() =>
        source.Error("The DXF file is cut short: it ends in the middle of a section.", ExportAgain, pairs.Line);
}
