using EvacCluster.Model.Graphs;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Cells;

/// <summary>A rectangle of cells, each an index into <paramref name="Meanings"/>, and the line that each row came from.</summary>
internal sealed record SymbolGrid(int Width, int[] Lines, Meaning[] Meanings)
{
    public ushort[] Cells { get; } = new ushort[Width * Lines.Length];

    public Meaning this[int cell] => Meanings[Cells[cell]];

    /// <summary>A, B, … Z, AA, AB, …, without the letters that the legend gives to other exits.</summary>
    public static IEnumerable<string> ExitNames(IEnumerable<Meaning> legend)
    {
        static string Name(int number) => (number < 26 ? "" : Name((number / 26) - 1)) + (char)('A' + (number % 26));
        return Enumerable.Range(0, int.MaxValue).Select(Name).Except(legend.Select(meaning => $"{meaning.Symbol}"));
    }

    public Plan ToPlan(PlanSource source)
    {
        var builder = new PlanBuilder(Width, Lines.Length);
        for (var cell = 0; cell < Cells.Length; cell++)
        {
            if (builder.TryDraw(cell, this[cell].Symbol) && this[cell].Zone is { } zone)
            {
                builder.AddToZone(zone, cell);
            }
        }

        var exits = new Raster(Width, Lines.Length).Patches(cell => this[cell].Symbol == Meaning.UnnamedExit);
        foreach (var (index, (cells, name)) in exits.Zip(ExitNames(Meanings)).Index())
        {
            if (index + 26 >= Plan.MaxExits)
            {
                throw source.Error("The plan has over 32,000 separate exits, which is the limit.", "Check the legend.");
            }

            cells.ForEach(cell => builder.AddToExit(name, cell));
        }

        return builder.Build();
    }
}
