using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Viewing;

/// <summary>A canvas fills only closed lines, and a storey that is a text map has each side as a line of its own.</summary>
internal static class Rings
{
    /// <summary>A shape's lines, with those of an area joined into rings.</summary>
    public static IEnumerable<Vector2[]> Of(Shape shape)
    {
        var isLoose = shape.Lines.ToLookup(line => shape.IsArea && line[0] != line[^1]);
        var (rings, left) = (isLoose[false].ToList(), isLoose[true].ToHashSet());
        var byEnd = isLoose[true].SelectMany(line => new[] { (End: line[0], line), (End: line[^1], line) })
            .ToLookup(end => end.End.Rounded(), end => end.line);
        foreach (var first in isLoose[true].Where(left.Remove))
        {
            var ring = first.ToList();
            while (byEnd[ring[^1].Rounded()].FirstOrDefault(left.Remove) is { } next)
            {
                ring.AddRange((next[0].Rounded() == ring[^1].Rounded() ? next : Enumerable.Reverse(next)).Skip(1));
            }

            rings.Add([.. ring]);
        }

        return rings;
    }
}
