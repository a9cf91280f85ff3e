namespace EvacCluster.Plans.Cells;

/// <summary>Groups of cells or pixels that touch, at a side or a corner.</summary>
internal static class Patches
{
    /// <summary>In the reading order of their first cells.</summary>
    public static IEnumerable<List<int>> Find(int width, int height, Func<int, bool> belongs)
    {
        var seen = new System.Collections.BitArray(width * height);
        for (var first = 0; first < seen.Length; first++)
        {
            if (seen[first] || !belongs(first))
            {
                continue;
            }

            seen[first] = true;
            List<int> patch = [first];
            for (var next = 0; next < patch.Count; next++)
            {
                var (row, column) = Math.DivRem(patch[next], width);
                for (var y = Math.Max(row - 1, 0); y <= Math.Min(row + 1, height - 1); y++)
                {
                    for (var x = Math.Max(column - 1, 0); x <= Math.Min(column + 1, width - 1); x++)
                    {
                        var cell = (y * width) + x;
                        if (!seen[cell] && belongs(cell))
                        {
                            seen[cell] = true;
                            patch.Add(cell);
                        }
                    }
                }
            }

            yield return patch;
        }
    }
}
