using System.Buffers.Binary;
using System.IO.Compression;

namespace EvacCluster.Input;

/// <summary>
/// A DXF or IFC file, which may be far larger than other input. A large one is held packed, in memory as in a study's bundle,
/// and its reader takes it as a stream.
/// </summary>
internal sealed class CadFile(InputFile file)
{
    /// <summary>Smaller files are held as they are.</summary>
    public const int PackedFrom = 16 << 20;

    private const int Block = 1 << 20;

    public string Name => file.Name;

    /// <summary>In bytes, unpacked. Gzip ends with that number.</summary>
    public long Length => IsPacked ? BinaryPrimitives.ReadUInt32LittleEndian(file.Content.AsSpan()[^4..]) : file.Content.Length;

    private bool IsPacked => file.Content is [0x1F, 0x8B, 8, ..] and { Length: > 18 };

    public static bool HasItsEnding(string name) => Path.GetExtension(name).ToLowerInvariant() is ".dxf" or ".ifc";

    /// <summary>Reads a file of known length without ever holding it unpacked.</summary>
    public static InputFile Pack(Stream stream, string name, Location namedAt)
    {
        RefuseOversize(stream.Length, name, namedAt);
        using var progress = new ReadingProgress("Loading", name, stream.Length);

        // Pages that are never written take no memory, and a stream that has to grow leaves its old buffers behind.
        var (packed, block) = (new MemoryStream((int)(stream.Length / 2)), new byte[Block]);
        using (var packer = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        {
            while (stream.Read(block) is > 0 and var count)
            {
                packer.Write(block, 0, count);
                progress.Advance(count);
                if (packed.Length > Limits.PackedCadBytes)
                {
                    throw new InputException(
                        namedAt, $"'{name}' is still over 240 MB when packed, which is the limit.", "Export less of the model.");
                }
            }
        }

        return new InputFile(name, packed.ToArray());
    }

    /// <summary>Its first bytes, or all of a shorter file.</summary>
    public byte[] Start(int count)
    {
        using var stream = Open();
        var start = new byte[count];
        return start[..stream.ReadAtLeast(start, count, throwOnEndOfStream: false)];
    }

    /// <summary>Its bytes from the start. Reading them moves the progress bar.</summary>
    public Stream Open()
    {
        RefuseOversize(Length, Name, new Location(Name));
        var held = new MemoryStream(file.Content, writable: false);
        return new Reader(IsPacked ? new GZipStream(held, CompressionMode.Decompress) : held, this);
    }

    /// <summary>All its bytes, for a reader that jumps about in them and shows its own <see cref="ReadingProgress"/>.</summary>
    public byte[] ReadAll()
    {
        if (!IsPacked)
        {
            return file.Content;
        }

        using var stream = Open();
        var all = GC.AllocateUninitializedArray<byte>((int)Length);
        return stream.ReadAtLeast(all, all.Length, throwOnEndOfStream: false) == all.Length ? all : throw Damaged();
    }

    private static void RefuseOversize(long length, string name, Location namedAt)
    {
        if (length > Limits.CadBytes)
        {
            throw new InputException(
                namedAt, $"'{name}' is larger than the limit of 512 MB.", "Export only the storeys and layers that you need.");
        }
    }

    private InputException Damaged() => new(new Location(Name), "The file is packed, and damaged.", "Export it again.");

    private sealed class Reader(Stream inner, CadFile file) : Stream
    {
        private readonly ReadingProgress progress = new("Reading", file.Name, file.Length);

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => file.Length;

        public override long Position { get => progress.Done; set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            try
            {
                var count = inner.Read(buffer);
                progress.Advance(count);
                return Position <= Length ? count : throw file.Damaged();
            }
            catch (InvalidDataException)
            {
                throw file.Damaged();
            }
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            progress.Dispose();
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
