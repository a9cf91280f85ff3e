using System.Buffers.Binary;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>Writes small files in the binary formats, by their specifications.</summary>
internal static class FileMaker
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A sheet's XML from rows of cells separated by commas.</summary>
    public static string Sheet(string rows, string after = "")
    {
        static string Column(int number) => (number < 26 ? "" : Column((number / 26) - 1)) + (char)('A' + (number % 26));
        static string Cell(string text, int column, int row) => text == "" ? "" : double.TryParse(text, out _)
            ? $"<c r='{Column(column)}{row}'><v>{text}</v></c>"
            : $"<c r='{Column(column)}{row}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
        var xml = rows.Split('\n')
            .Select(
                (row, at) =>
                    $"<row r='{at + 1}'>"
                    + string.Concat(row.Split(',').Select((text, column) => Cell(text, column, at + 1)))
                    + "</row>");
        return $"<sheetData>{string.Concat(xml)}</sheetData>{after}";
    }

    public static (string, string)[] WorkbookParts(params (string Name, string Xml)[] sheets) =>
    [
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                    + string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='r{at}'/>"))
                    + "</sheets></workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + string.Concat(
                        sheets.Select(
                            (_, at) =>
                                $"<Relationship Id='r{at}' Type='{Relations}/worksheet' Target='worksheets/sheet{at}.xml'/>"))
                    + "</Relationships>"),
            .. sheets.Select(
                (sheet, at) => ($"xl/worksheets/sheet{at}.xml", $"<worksheet xmlns='{Main}'>{sheet.Xml}</worksheet>")),
        ];

    public static byte[] Workbook(params (string Name, string Xml)[] sheets) => Zip(WorkbookParts(sheets));

    public static byte[] Npy(string type, string shape, IEnumerable<byte> data, bool columnsFirst = false)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': {columnsFirst}, 'shape': {shape}, }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data];
    }

    /// <summary>The function gives a pixel as 0xRRGGBBAA.</summary>
    public static byte[] Png(int width, int height, Func<int, int, uint> colourAt) =>
        Png(
            width,
            height,
            [
                .. Enumerable.Range(0, height)
                    .SelectMany(y => Enumerable.Range(0, width).SelectMany(x => Big(colourAt(x, y))).Prepend((byte)0)),
            ]);

    public static byte[] Png(int width, int height, byte[] rows)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(rows);
        }

        // The decoder does not look at checksums of chunks.
        static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data) => [.. Big((uint)data.Length), .. type, .. data, 0, 0, 0, 0];
        return
        [
            0x89, .. "PNG\r\n\x1a\n"u8, .. Chunk("IHDR"u8, [.. Big((uint)width), .. Big((uint)height), 8, 6, 0, 0, 0]),
            .. Chunk("IDAT"u8, packed.ToArray()), .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Big(uint number) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(number));
}
