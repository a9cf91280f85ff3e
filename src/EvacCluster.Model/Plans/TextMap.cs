namespace EvacCluster.Model.Plans;

/// <summary>Reads a plan drawn with one symbol a cell.</summary>
internal static class TextMap
{
    public const string Symbols =
        "# wall, . floor, a letter for an exit, @ person, % furniture, : aisle, > entrance, * fire, 1-9 zone";

    /// <summary>Blank lines around the drawing and blanks at the end of a line are no part of it.</summary>
    /// <exception cref="MapFormatException">The text is no map.</exception>
    public static Plan Parse(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n').Select(line => line.TrimEnd()).ToArray();
        var first = Array.FindIndex(lines, line => line.Length > 0);
        if (first < 0)
        {
            throw new MapFormatException(1, "The map is empty.", $"Draw it with {Symbols}.");
        }

        var height = Array.FindLastIndex(lines, line => line.Length > 0) - first + 1;
        var width = lines.Max(line => line.Length);
        if ((long)width * height > Plan.MaxCells)
        {
            throw new MapFormatException(
                1, $"The map has {width} × {height} cells; the limit is 16 million.", "Use larger cells or split the plan.");
        }

        var builder = new PlanBuilder(width, height);
        for (var row = 0; row < height; row++)
        {
            var line = lines[first + row];
            for (var column = 0; column < line.Length; column++)
            {
                if (!builder.TryDraw((row * width) + column, line[column]))
                {
                    throw new MapFormatException(
                        first + row + 1, $"{Name(line[column])} in column {column + 1} is no map symbol.", $"Use {Symbols}.");
                }
            }
        }

        return builder.Build();
    }

    private static string Name(char symbol) =>
        symbol == '\t' ? "A tab" : char.IsControl(symbol) || char.IsWhiteSpace(symbol) ? $"U+{(int)symbol:X4}" : $"'{symbol}'";
}
