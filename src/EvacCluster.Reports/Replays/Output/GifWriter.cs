using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Replays.Output;

/// <summary>
/// Writes a looping GIF89a frame by frame, so that only two frames are in memory. Each frame holds just the pixels that changed,
/// with a colour table of its own.
/// </summary>
internal sealed class GifWriter(Stream stream)
{
    /// <summary>The comment by which a later replay knows the file.</summary>
    public const string Mark = "EvacCluster replay";

    private const int Colours = 256;
    private const byte Unchanged = Colours - 1;
    private const int MostCodes = 4096;

    private Bitmap? previous;

    /// <param name="frame">As large as the first.</param>
    /// <param name="hundredths">Of a second, for which it is shown.</param>
    public void Add(Bitmap frame, int hundredths)
    {
        if (previous is null)
        {
            stream.Write([.. "GIF89a"u8, .. Word(frame.Width), .. Word(frame.Height), 0x70, 0, 0]);
            stream.Write([0x21, 0xff, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0]);
            stream.Write([0x21, 0xfe, (byte)Mark.Length, .. Mark.Select(letter => (byte)letter), 0]);
        }

        var (table, indices) = Index(frame);
        stream.Write([0x21, 0xf9, 4, 0b101, .. Word(hundredths), Unchanged, 0]);
        stream.Write([0x2c, 0, 0, 0, 0, .. Word(frame.Width), .. Word(frame.Height), 0x87]);
        stream.Write([.. table.SelectMany(colour => new[] { colour.Red, colour.Green, colour.Blue }), 8]);
        foreach (var block in Compress(indices).Chunk(byte.MaxValue))
        {
            stream.Write([(byte)block.Length, .. block]);
        }

        stream.WriteByte(0);
        previous = frame;
    }

    public void End() => stream.WriteByte(0x3b);

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    private static int Distance(Colour one, Colour other) =>
        Math.Abs(one.Red - other.Red) + Math.Abs(one.Green - other.Green) + Math.Abs(one.Blue - other.Blue);

    // Lempel, Ziv and Welch's method, with codes that grow from 9 to 12 bits and then begin afresh.
    private static List<byte> Compress(byte[] indices)
    {
        const int Clear = Colours;
        var (bytes, longer) = (new List<byte>(), new ushort[MostCodes * Colours]);
        var (pending, pendingBits, width, next) = (0, 0, 9, Clear + 2);
        void Put(int code)
        {
            (pending, pendingBits) = (pending | (code << pendingBits), pendingBits + width);
            for (; pendingBits >= 8; (pending, pendingBits) = (pending >> 8, pendingBits - 8))
            {
                bytes.Add((byte)pending);
            }

            width += next == 1 << width && next < MostCodes ? 1 : 0;
        }

        Put(Clear);
        int run = indices[0];
        foreach (var index in indices.AsSpan(1))
        {
            ref var known = ref longer[(run * Colours) + index];
            if (known != 0)
            {
                run = known;
                continue;
            }

            Put(run);
            (run, known) = (index, (ushort)next);
            if (next++ == MostCodes)
            {
                Put(Clear);
                Array.Clear(longer);
                (width, next) = (9, Clear + 2);
            }
        }

        Put(run);
        Put(Clear + 1);
        bytes.Add((byte)pending);
        return bytes;
    }

    // The commonest colours are kept exactly. The rare ones, of smooth edges, take the nearest of those.
    private (Colour[] Table, byte[] Indices) Index(Bitmap frame)
    {
        var (pixels, before, changed) = (frame.Pixels, previous?.Pixels, new List<int>());
        for (var pixel = 0; pixel < pixels.Length; pixel++)
        {
            if (before is null || pixels[pixel] != before[pixel])
            {
                changed.Add(pixel);
            }
        }

        var used = changed.CountBy(pixel => pixels[pixel]).OrderByDescending(count => count.Value)
            .Select(count => count.Key).ToList();
        var (table, kept) = (new Colour[Colours], Math.Min(used.Count, Unchanged));
        used.CopyTo(0, table, 0, kept);
        var indexOf = used.Index().ToDictionary(colour => colour.Item, colour => (byte)(colour.Index < kept
            ? colour.Index
            : Enumerable.Range(0, kept).MinBy(index => Distance(table[index], colour.Item))));
        var indices = new byte[pixels.Length];
        Array.Fill(indices, Unchanged);
        changed.ForEach(pixel => indices[pixel] = indexOf[pixels[pixel]]);
        return (table, indices);
    }
}
