namespace EvacCluster.Reports.Pictures;

/// <summary>An sRGB colour, laid out as the three bytes of a pixel.</summary>
internal readonly record struct Colour(byte Red, byte Green, byte Blue)
{
    /// <summary>As CSS writes it.</summary>
    public string Hex => $"#{Red:x2}{Green:x2}{Blue:x2}";

    public static Colour Of(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    /// <summary>This colour at share 0, the other at 1.</summary>
    public Colour Mix(Colour other, double share)
    {
        byte Between(byte from, byte to) => (byte)Math.Round(from + ((to - from) * Math.Clamp(share, 0, 1)));
        return new Colour(Between(Red, other.Red), Between(Green, other.Green), Between(Blue, other.Blue));
    }
}
