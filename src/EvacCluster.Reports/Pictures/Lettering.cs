using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Short labels on a bitmap, in letters of 5 × 7 dots, so that a picture needs no font.</summary>
internal static class Lettering
{
    private const int Dot = 2;
    private const int Columns = 5;
    private const int Rows = 7;
    private const int Padding = 3;

    // The letters from À to ſ without their accents.
    private const string Unaccented =
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
        + "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

    // From the space to the tilde: a byte for each column, with the top dot in the lowest bit.
    private static readonly byte[] Letters = Convert.FromHexString(
        "0000000000" + "00005F0000" + "0007000700" + "147F147F14" + "242A7F2A12" + "2313086462" + "3649552250" + "0005030000"
        + "001C224100" + "0041221C00" + "14083E0814" + "08083E0808" + "0050300000" + "0808080808" + "0060600000" + "2010080402"
        + "3E5149453E" + "00427F4000" + "4261514946" + "2141454B31" + "1814127F10" + "2745454539" + "3C4A494930" + "0171090503"
        + "3649494936" + "064949291E" + "0036360000" + "0056360000" + "0814224100" + "1414141414" + "0041221408" + "0201510906"
        + "324979413E" + "7E1111117E" + "7F49494936" + "3E41414122" + "7F4141221C" + "7F49494941" + "7F09090901" + "3E4149497A"
        + "7F0808087F" + "00417F4100" + "2040413F01" + "7F08142241" + "7F40404040" + "7F020C027F" + "7F0408107F" + "3E4141413E"
        + "7F09090906" + "3E4151215E" + "7F09192946" + "4649494931" + "01017F0101" + "3F4040403F" + "1F2040201F" + "3F4038403F"
        + "6314081463" + "0708700807" + "6151494543" + "007F414100" + "0204081020" + "0041417F00" + "0402010204" + "4040404040"
        + "0001020400" + "2054545478" + "7F48444438" + "3844444420" + "384444487F" + "3854545418" + "087E090102" + "0C5252523E"
        + "7F08040478" + "00447D4000" + "2040443D00" + "7F10284400" + "00417F4000" + "7C04180478" + "7C08040478" + "3844444438"
        + "7C14141408" + "081414187C" + "7C08040408" + "4854545420" + "043F444020" + "3C4040207C" + "1C2040201C" + "3C4030403C"
        + "4428102844" + "0C5050503C" + "4464544C44" + "0008364100" + "00007F0000" + "0041360800" + "0804081008");

    /// <summary>In pixels, with the label's ground.</summary>
    public static Vector2 SizeOf(string text) => SizeOf(text, Dot) + new Vector2(2 * Padding, 2 * Padding);

    /// <summary>In pixels, for letters without a ground whose dots are so many pixels wide.</summary>
    public static Vector2 SizeOf(string text, int dot) => new(((text.Length * (Columns + 1)) - 1) * dot, Rows * dot);

    /// <summary>Letters without a ground.</summary>
    public static void Ink(Bitmap bitmap, Vector2 corner, string text, Colour colour, int dot)
    {
        var (left, top, size) = ((int)corner.X, (int)corner.Y, SizeOf(text, dot));
        for (var y = Math.Max(top, 0); y < Math.Min(top + size.Y, bitmap.Height); y++)
        {
            for (var x = Math.Max(left, 0); x < Math.Min(left + size.X, bitmap.Width); x++)
            {
                bitmap[x, y] = IsInked(text, x - left, y - top, dot) ? colour : bitmap[x, y];
            }
        }
    }

    /// <summary>White letters on a coloured ground. Accents are dropped, and other scripts are question marks.</summary>
    public static void Write(Bitmap bitmap, Vector2 corner, string text, Colour ground)
    {
        var (left, top, size) = ((int)corner.X, (int)corner.Y, SizeOf(text));
        for (var y = Math.Max(top, 0); y < Math.Min(top + size.Y, bitmap.Height); y++)
        {
            for (var x = Math.Max(left, 0); x < Math.Min(left + size.X, bitmap.Width); x++)
            {
                bitmap[x, y] = IsInked(text, x - left - Padding, y - top - Padding, Dot) ? Palette.Floor : ground;
            }
        }
    }

    private static char Plain(char letter) => letter switch
    {
        >= ' ' and <= '~' => letter,
        >= 'À' and <= 'ſ' => Unaccented[letter - 'À'],
        _ => '?',
    };

    private static bool IsInked(string text, int x, int y, int dot)
    {
        var (index, column) = Math.DivRem(x / dot, Columns + 1);
        var letter = x < 0 || y < 0 || index >= text.Length ? ' ' : Plain(text[index]);
        return letter != ' ' && column < Columns && ((Letters[((letter - ' ') * Columns) + column] >> (y / dot)) & 1) == 1;
    }
}
