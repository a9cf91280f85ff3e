using System.Buffers.Binary;
using System.Text;
using EvacCluster.Input;

namespace EvacCluster.Plans.Fds;

/// <summary>A frame of a slice file: the fire's age, and its place among the frames that were written.</summary>
internal readonly record struct SliceFrame(double Time, int Index);

/// <summary>
/// An open .sf file, which is little-endian Fortran records, each between two copies of its length: three names, the index box,
/// and then a time and the values for each frame. It reads only what is asked for, through one small buffer.
/// </summary>
internal sealed class SliceFile : IDisposable
{
    private const int Marker = sizeof(int);
    private const int NameRecord = FdsQuantity.NameLength + (2 * Marker);
    private const int HeaderBytes = (3 * NameRecord) + (6 * sizeof(int)) + (2 * Marker);
    private const int BeforeValues = sizeof(float) + (3 * Marker);
    private const int MostFrames = 1_000_000;

    private readonly Stream stream;
    private readonly FdsSlice slice;
    private readonly Location location;
    private readonly byte[] buffer = new byte[1 << 16];

    /// <param name="stream">It must be able to seek, and is closed with this.</param>
    /// <param name="slice">What the .smv file says of it.</param>
    /// <param name="name">What messages call it.</param>
    public SliceFile(Stream stream, FdsSlice slice, string name) =>
        (this.stream, this.slice, location) = (stream, slice, new(name));

    /// <summary>Whether the file ends in the middle of a frame, as when FDS was stopped or is still running.</summary>
    public bool IsCutOff => (stream.Length - HeaderBytes) % FrameBytes != 0;

    private long FrameBytes => BeforeValues + (sizeof(float) * slice.ValuesPerFrame) + Marker;

    /// <summary>The whole frames, by rising time. Where a run was restarted, the later writing of a time holds.</summary>
    public List<SliceFrame> ListFrames()
    {
        CheckHeader();
        var (count, frames) = ((stream.Length - HeaderBytes) / FrameBytes, new List<SliceFrame>());
        if (count is 0 or > MostFrames)
        {
            throw count == 0
                ? Error("The slice file is cut off before the end of its first frame.", "Copy it again, or let FDS run on.")
                : Error("The slice file has over a million frames.", "Raise DT_SLCF in FDS.");
        }

        for (var index = 0; index < count; index++)
        {
            var start = Read(HeaderBytes + (index * FrameBytes), BeforeValues);
            var time = Math.Round(BinaryPrimitives.ReadSingleLittleEndian(start[Marker..]), 4) + 0.0;
            if (WholeAt(start, 0) != sizeof(float) || WholeAt(start, 2) != sizeof(float)
                || WholeAt(start, 3) != sizeof(float) * slice.ValuesPerFrame || !(Math.Abs(time) < 1e7))
            {
                throw Error($"The slice file is damaged at frame {index + 1}.", "Copy it again from where FDS wrote it.");
            }

            while (frames.Count > 0 && frames[^1].Time >= time)
            {
                frames.RemoveAt(frames.Count - 1);
            }

            frames.Add(new SliceFrame(time, index));
        }

        return frames;
    }

    /// <summary>Reads some values of a frame, in the model's unit.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="wanted">Their places in it, rising.</param>
    /// <param name="values">Gets one for each.</param>
    public void ReadValues(SliceFrame frame, long[] wanted, float[] values)
    {
        var (first, quantity) = (HeaderBytes + (frame.Index * FrameBytes) + BeforeValues, FdsQuantity.Of(slice)!);
        for (var next = 0; next < wanted.Length;)
        {
            var from = wanted[next];
            var count = (int)Math.Min(buffer.Length / sizeof(float), wanted[^1] + 1 - from);
            var block = Read(first + (sizeof(float) * from), sizeof(float) * count);
            for (; next < wanted.Length && wanted[next] < from + count; next++)
            {
                var value = BinaryPrimitives.ReadSingleLittleEndian(block[(sizeof(float) * (int)(wanted[next] - from))..]);
                values[next] = quantity.Read(value) is not float.NaN and var converted ? converted : throw Error(
                    FormattableString.Invariant($"At {frame.Time:0.##} s, {quantity.Name} is {value} {quantity.Unit}, ")
                    + "which it cannot be.",
                    "Check that FDS ran without a numerical instability, and that nothing has converted the file.");
            }
        }
    }

    public void Dispose() => stream.Dispose();

    private static int WholeAt(ReadOnlySpan<byte> bytes, int index) =>
        BinaryPrimitives.ReadInt32LittleEndian(bytes[(index * sizeof(int))..]);

    private void CheckHeader()
    {
        var header = Read(0, (int)Math.Min(stream.Length, HeaderBytes)).ToArray();
        if (header.Length >= Marker && WholeAt(header, 0) != FdsQuantity.NameLength)
        {
            throw header is [0, 0, 0, FdsQuantity.NameLength, ..]
                ? Error("The slice file is big-endian, which cannot be read.", "Run FDS on a little-endian machine.")
                : Error("This is no slice file of FDS.", "Copy it again from where FDS wrote it, as a binary file.");
        }

        if (header.Length < HeaderBytes)
        {
            throw Error("The slice file is cut off within its header.", "Copy it again, or let FDS run on.");
        }

        string Text(int record) => Encoding.Latin1.GetString(header, (record * NameRecord) + Marker, FdsQuantity.NameLength);
        var at = Enumerable.Range(1, 6).Select(index => WholeAt(header.AsSpan(3 * NameRecord), index)).ToArray();
        var difference = !FdsQuantity.AreSame(Text(0), slice.Quantity) ? $"holds {Excerpt.Of(Text(0).Trim())}"
            : !FdsQuantity.AreSame(Text(2), slice.Unit) ? $"has the unit {Excerpt.Of(Text(2).Trim())}"
            : new IndexBox(at[0], at[1], at[2], at[3], at[4], at[5]) != slice.Box ? "covers other cells"
            : null;
        if (difference is not null)
        {
            throw Error(
                $"The slice file {difference}, but line {slice.Line} of the .smv file lists it as {slice.Quantity} "
                + $"in {slice.Unit} on {slice.ValuesPerFrame} points.",
                "Take the .smv and the .sf files from the same run of FDS.");
        }
    }

    private ReadOnlySpan<byte> Read(long offset, int count)
    {
        try
        {
            stream.Position = offset;
            stream.ReadExactly(buffer, 0, count);
            return buffer.AsSpan(0, count);
        }
        catch (IOException failure)
        {
            throw Error($"The slice file cannot be read: {failure.Message}", "Check the file, and that FDS is not rewriting it.");
        }
    }

    private InputException Error(string cause, string remedy) => new(location, cause, remedy);
}
