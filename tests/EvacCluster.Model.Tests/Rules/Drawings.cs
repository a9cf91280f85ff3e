using CsCheck;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Random text maps.</summary>
internal static class Drawings
{
    /// <summary>Plans without a surrounding wall, from one cell wide to wider than any vector, with up to three exits.</summary>
    public static IEnumerable<string> Seeded(int count, int mostCells)
    {
        var random = new PCG(1, (ulong)mostCells);
        for (var index = 0; index < count; index++)
        {
            var width = 1 + (int)random.Next((uint)Math.Min(mostCells, index % 4 == 0 ? 700 : 70));
            var height = 1 + (int)random.Next((uint)(mostCells / width));
            var walls = random.Next(30);
            var cells = Enumerable.Range(0, width * height).Select(_ => random.Next(100) < walls ? '#' : '.').ToArray();
            for (var door = random.Next(8); door < 8; door++)
            {
                cells[random.Next((uint)cells.Length)] = (char)('A' + random.Next(3));
            }

            yield return string.Join('\n', cells.Chunk(width).Select(row => new string(row)));
        }
    }
}
