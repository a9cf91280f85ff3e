using System.Runtime.InteropServices;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Parsing;

internal readonly record struct Pair(int Code, double Value);

/// <summary>The pairs of one entity or table entry, as far as a plan needs them. One instance serves for all, in turn.</summary>
internal sealed class Record(PairReader pairs, DxfText text)
{
    private const int MostPairs = 2_000_000;
    private const int LongestText = 2000;
    private const int MostWordsKept = 100_000;

    private readonly List<Pair> numbers = [];

    // Kinds and names come millions of times, so each is decoded once.
    private readonly Dictionary<string, string> words = [];

    public string Kind { get; private set; } = "";

    public int Line { get; private set; }

    public string Layer { get; private set; } = "";

    public string Name { get; private set; } = "";

    public string Text { get; private set; } = "";

    /// <summary>Why its numbers cannot be used, as words to put after its kind; null if they can.</summary>
    public string? Fault { get; private set; }

    public ReadOnlySpan<Pair> Numbers => CollectionsMarshal.AsSpan(numbers);

    public double this[int code, double otherwise = 0] => IndexOf(code) is >= 0 and var index ? numbers[index].Value : otherwise;

    public int IndexOf(int code)
    {
        var all = Numbers;
        for (var index = 0; index < all.Length; index++)
        {
            if (all[index].Code == code)
            {
                return index;
            }
        }

        return -1;
    }

    public bool HasFlag(int flag) => ((int)this[70] & flag) != 0;

    /// <summary>The point whose x has this code.</summary>
    public Vector2 Point(int code) => new(this[code], this[code + 10]);

    public double[] All(int code) => [.. numbers.Where(pair => pair.Code == code).Select(pair => pair.Value)];

    public Vector2[] Points(int code) => [.. All(code).Zip(All(code + 10), (x, y) => new Vector2(x, y))];

    /// <summary>Reads from the pair with code 0 that the reader is at, up to the next.</summary>
    /// <returns>False if the file ends first.</returns>
    public bool Read()
    {
        (Kind, Line, Layer, Name, Text, Fault) = (Word().ToUpperInvariant(), pairs.Line, "0", "", "", null);
        numbers.Clear();
        var isEmbedded = false;
        while (pairs.Read())
        {
            switch (pairs.Code)
            {
                case 0:
                    return true;
                case var _ when isEmbedded:
                    break;
                case 101:
                    isEmbedded = true;
                    break;
                case 8:
                    Layer = Word();
                    break;
                case 2 when Name.Length == 0:
                    Name = Word();
                    break;
                case 1 or 3 when Text.Length < LongestText && (pairs.Code == 1 || Kind == "MTEXT"):
                    Text += text.Decode(pairs.Value[..Math.Min(pairs.Value.Length, LongestText)]);
                    break;
                case (>= 10 and < 100) or 210 or 220 or 230:
                    AddNumber();
                    break;
            }
        }

        return false;
    }

    private void AddNumber()
    {
        var number = pairs.Number;
        if (numbers.Count == MostPairs || double.IsNaN(number))
        {
            Fault ??= double.IsNaN(number) ? "with a value that is no number" : "with over 2 million values";
            return;
        }

        numbers.Add(new(pairs.Code, number));
    }

    private string Word()
    {
        var bytes = pairs.Value[..Math.Min(pairs.Value.Length, 1000)];
        Span<char> key = stackalloc char[bytes.Length];
        System.Text.Encoding.Latin1.GetChars(bytes, key);
        var known = words.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!known.TryGetValue(key, out var word))
        {
            word = text.Decode(bytes);
            if (words.Count < MostWordsKept)
            {
                known[key] = word;
            }
        }

        return word;
    }
}
