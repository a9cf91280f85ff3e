using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>One kind of thing that was left out or guessed. The cause is followed by a colon and the places.</summary>
internal sealed record Remark(string Cause, string Remedy);

/// <summary>What was left out or guessed, gathered into one warning of each kind with its places.</summary>
internal sealed class Remarks
{
    private const int MostPlaces = 10;

    private readonly OrderedDictionary<Remark, (List<string> Places, int Count, int Line)> kinds = [];

    /// <summary>The first few, and how many more there are.</summary>
    public static string List(IReadOnlyList<string> first, int count) => string.Join("; ", first.Take(MostPlaces))
        + (count > MostPlaces ? FormattableString.Invariant($"; and {count - MostPlaces} more") : "");

    /// <param name="remark">Its kind.</param>
    /// <param name="at">In metres.</param>
    /// <param name="what">Its name or size, if that helps to find it.</param>
    /// <param name="line">Where it starts in the file, if it is one entity.</param>
    public void Add(Remark remark, Vector2? at, FormattableString? what = null, int line = 0)
    {
        var (places, count, firstLine) = kinds.TryGetValue(remark, out var known) ? known : ([], 0, line);
        if (count < MostPlaces)
        {
            string?[] parts =
            [
                what is null ? null : FormattableString.Invariant(what),
                at is { } point ? $"at {point.Describe()}" : null,
                line > 0 ? FormattableString.Invariant($"(line {line})") : null,
            ];
            places.Add(string.Join(' ', parts.OfType<string>()));
        }

        kinds[remark] = (places, count + 1, firstLine);
    }

    public void Report(PlanSource source)
    {
        foreach (var (remark, (places, count, line)) in kinds)
        {
            source.Warn($"{remark.Cause}: {List(places, count)}.", remark.Remedy, line);
        }
    }
}
