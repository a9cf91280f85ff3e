using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Joins leaves that were exported as doors of their own. Apart, each would lose two boundary layers.</summary>
internal static class DoubleDoors
{
    // In metres: a post between two doors is wider than the first, and their frames overlap by less than the last.
    private const double Gap = 0.03;
    private const double Overlap = 0.25;

    /// <param name="doors">Those of one level.</param>
    /// <param name="isNamed">Whether the study names a door. Two that it names stay apart.</param>
    public static List<Door> Joined(List<Door> doors, Func<Element, bool> isNamed)
    {
        var all = new Nearby<Door>(doors, door => Regions.Line(door.Line).EnvelopeInternal);
        var (joined, taken) = (new List<Door>(), new HashSet<Door>());
        foreach (var first in doors.Where(taken.Add))
        {
            var whole = first;
            bool IsNextLeaf(Door other) =>
                !taken.Contains(other) && Meet(whole, other) && !(isNamed(other.Element) && whole.Leaves.Any(isNamed));
            while (all.Near(Regions.Line(whole.Line).EnvelopeInternal, Overlap).FirstOrDefault(IsNextLeaf) is { } leaf)
            {
                taken.Add(leaf);
                var (from, to) = Span(whole, leaf);
                whole = whole with
                {
                    Line = whole.Line.Part(Math.Min(from, 0), Math.Max(to, 1)),
                    Leaves = [.. whole.Leaves, leaf.Element],
                };
            }

            joined.Add(whole);
        }

        return joined;
    }

    private static bool Meet(Door door, Door other)
    {
        var (from, to) = Span(door, other);
        return !door.IsBareOpening && !other.IsBareOpening
            && Math.Abs(door.Across.Dot(other.Across)) > 0.999
            && Math.Abs(door.Across.Dot(other.Line.Middle - door.Line.Middle)) < 0.1
            && Math.Max(from - 1, -to) * door.Line.Length is > -Overlap and < Gap;
    }

    // Where the other begins and ends, in shares of the door's line.
    private static (double From, double To) Span(Door door, Door other)
    {
        var (one, two) = (door.Line.ShareAt(other.Line.From), door.Line.ShareAt(other.Line.To));
        return (Math.Min(one, two), Math.Max(one, two));
    }
}
