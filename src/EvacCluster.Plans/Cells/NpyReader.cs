using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EvacCluster.Plans.Cells;

/// <summary>Reads a two-dimensional NumPy array of numbers. Its usual legend is that of FloorFieldModel.</summary>
internal static partial class NpyReader
{
    private const int LongestHeader = 10_000;

    public static ImportedPlan Read(byte[] content, PlanSource source)
    {
        source.Allow("a NumPy array", "legend", "exit_code");
        var (header, start) = Header(content, source);
        if (DrawnShape().Match(header) is not { Success: true } shape)
        {
            throw source.Error("The array does not have two dimensions.", "Save an array of rows and columns.");
        }

        if (ElementType().Match(header) is not { Success: true } type)
        {
            throw source.Error("The array does not hold plain numbers.", "Save it with astype(int).");
        }

        var (rows, columns) = (Sheet.NumberOf(shape.Groups[1].Value)!.Value, Sheet.NumberOf(shape.Groups[2].Value)!.Value);
        Sheet.RefuseOversize(columns, rows, source);
        var (isBigEndian, kind, size) = (type.Groups[1].Value == ">", type.Groups[2].Value[0], type.Groups[2].Value[1] - '0');
        if (content.Length - start < rows * columns * size)
        {
            throw source.Error($"The file is too short for its {rows} × {columns} numbers.", "Save or copy it again.");
        }

        var (rowStep, columnStep) = ColumnsFirst().IsMatch(header) ? (1, (int)rows) : ((int)columns, 1);
        var sheet = new Sheet(source);
        var indices = new Dictionary<double, ushort>();
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                var number = Number(
                    content.AsSpan(start + (((row * rowStep) + (column * columnStep)) * size), size),
                    kind,
                    isBigEndian);
                if (!indices.TryGetValue(number, out var index))
                {
                    // An empty cell of a spreadsheet arrives as NaN.
                    indices[number] = index = sheet.IndexOf(
                        double.IsNaN(number) ? "" : number.ToString(CultureInfo.InvariantCulture));
                }

                sheet.Add(index);
            }

            sheet.EndRow(row + 1);
        }

        var imported = SheetReader.Read(sheet, source, Legend.FloorFieldModel);
        if (source["legend"] is null && 2 * imported.Plan.People.Count(cell => cell < columns) > columns)
        {
            source.Warn(
                "The top row is mostly people, since the code 1 is read as a person.",
                $"If it is a wall: {Legend.Remedy}");
        }

        return imported;
    }

    private static (string Text, int End) Header(byte[] content, PlanSource source)
    {
        var (start, length) = content.Length < 12 ? (0, uint.MaxValue)
            : content[6] == 1 ? (10, BinaryPrimitives.ReadUInt16LittleEndian(content.AsSpan(8)))
            : (12, BinaryPrimitives.ReadUInt32LittleEndian(content.AsSpan(8)));
        return length <= Math.Min(LongestHeader, content.Length - start)
            ? (Encoding.Latin1.GetString(content, start, (int)length), start + (int)length)
            : throw source.Error("The header of the NumPy file is damaged.", "Save it again with numpy.save.");
    }

    private static double Number(ReadOnlySpan<byte> bytes, char kind, bool isBigEndian)
    {
        var bits = 0UL;
        for (var place = 0; place < bytes.Length; place++)
        {
            bits = (bits << 8) | bytes[isBigEndian ? place : bytes.Length - 1 - place];
        }

        var unused = 64 - (8 * bytes.Length);
        return (kind, bytes.Length) switch
        {
            ('f', 8) => BitConverter.UInt64BitsToDouble(bits),
            ('f', 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            ('f', _) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ('i', _) => (long)(bits << unused) >> unused,
            _ => bits,
        };
    }

    [GeneratedRegex(@"['""]shape['""]\s*:\s*\(\s*([0-9]{1,30})L?\s*,\s*([0-9]{1,30})L?\s*,?\s*\)")]
    private static partial Regex DrawnShape();

    [GeneratedRegex(@"['""]descr['""]\s*:\s*['""]([<>|=]?)(f[248]|[iu][1248]|b1)['""]")]
    private static partial Regex ElementType();

    [GeneratedRegex(@"['""]fortran_order['""]\s*:\s*True")]
    private static partial Regex ColumnsFirst();
}
