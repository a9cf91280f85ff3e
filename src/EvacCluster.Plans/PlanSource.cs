using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans;

/// <summary>One reading of a plan: where it comes from, its options, and the warnings so far.</summary>
internal sealed class PlanSource(Location start, SettingTable options, double cellSize)
{
    /// <summary>A file, or the first line of an inline grid.</summary>
    public Location Start => start;

    public double CellSize => cellSize;

    /// <summary>Whether it is one storey of a building, and so needs no exit or people of its own.</summary>
    public bool IsStorey { get; init; }

    public List<Problem> Warnings { get; } = [];

    public SettingTable Options => options;

    public Setting? this[string option] => options[option];

    /// <summary>A line of the plan's own text, counted from 1; 0 for the plan as a whole.</summary>
    public Location At(int line) => line == 0 ? start : start with { Line = Math.Max(start.Line, 1) + line - 1 };

    /// <summary>The line of the plan's top row, if every other row can be found by counting from it; else no line.</summary>
    public Location OfRows(int[] lines) => lines[^1] - lines[0] == lines.Length - 1 ? At(lines[0]) : start with { Line = 0 };

    public InputException Error(string cause, string remedy, int line = 0) => new(At(line), cause, remedy);

    public void Warn(string cause, string remedy, int line = 0) => Warnings.Add(Problem.Warning(At(line), cause, remedy));

    /// <summary>Refuses the options that this kind of plan has no use for.</summary>
    public void Allow(string kind, params string[] keys)
    {
        var others = options.Without(["file", "grid", .. keys]).Entries;
        if (others.Count > 0)
        {
            throw new InputException([.. others.Select(entry =>
                Problem.Error(entry.Location, $"'map.{entry.Key}' does not apply to {kind}.", "Remove it."))]);
        }
    }

    public void RefuseOversize(double columns, double rows, string remedy = "Use larger cells, or split the plan.")
    {
        if (!(columns * rows <= Plan.MaxCells))
        {
            throw Error(
                FormattableString.Invariant($"The plan reaches {columns:G10} × {rows:G10} cells; the limit is 16 million."),
                remedy);
        }
    }
}
