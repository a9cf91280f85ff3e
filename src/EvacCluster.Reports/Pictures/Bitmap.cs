using System.Runtime.InteropServices;
using StbImageWriteSharp;

namespace EvacCluster.Reports.Pictures;

/// <summary>Pixels in reading order.</summary>
internal sealed class Bitmap(int width, int height)
{
    // A text chunk: its length, "tEXt", "Software", a zero, "evac", and its checksum.
    private static readonly byte[] Signature = Convert.FromHexString("0000000d74455874536f6674776172650065766163ce76de5c");

    // Where the header chunk ends.
    private const int HeaderLength = 33;

    public int Width => width;

    public int Height => height;

    public Colour[] Pixels { get; } = new Colour[width * height];

    public ref Colour this[int x, int y] => ref Pixels[(y * width) + x];

    /// <summary>Whether the file came from <see cref="ToPng"/>.</summary>
    public static bool WroteIt(byte[] png) => png.Length > HeaderLength && png.AsSpan(HeaderLength).StartsWith(Signature);

    /// <summary>Two pictures side by side, each in the middle of the height.</summary>
    public static Bitmap Beside(Bitmap left, Bitmap right, Colour ground)
    {
        var both = new Bitmap(left.Width + right.Width, Math.Max(left.Height, right.Height));
        Array.Fill(both.Pixels, ground);
        foreach (var (part, start) in new[] { (left, 0), (right, left.Width) })
        {
            for (var row = 0; row < part.Height; row++)
            {
                part.Pixels.AsSpan(row * part.Width, part.Width)
                    .CopyTo(both.Pixels.AsSpan(((row + ((both.Height - part.Height) / 2)) * both.Width) + start));
            }
        }

        return both;
    }

    public void FillSquare(int left, int top, int size, Colour colour)
    {
        for (var y = top; y < top + size; y++)
        {
            Pixels.AsSpan((y * width) + left, size).Fill(colour);
        }
    }

    /// <summary>A disc with a smooth edge, just inside this square.</summary>
    public void FillDisc(int left, int top, int size, Colour colour)
    {
        var middle = (size - 1) / 2.0;
        for (var y = 0; y < size; y++)
        {
            for (var x = 0; x < size; x++)
            {
                ref var pixel = ref this[left + x, top + y];
                pixel = pixel.Mix(colour, (0.42 * size) + 0.5 - double.Hypot(x - middle, y - middle));
            }
        }
    }

    public byte[] ToPng()
    {
        using var png = new MemoryStream();
        new ImageWriter().WritePng(
            MemoryMarshal.AsBytes(Pixels.AsSpan()).ToArray(),
            width,
            height,
            ColorComponents.RedGreenBlue,
            png);
        var bytes = png.ToArray();
        return [.. bytes.AsSpan(0, HeaderLength), .. Signature, .. bytes.AsSpan(HeaderLength)];
    }
}
