using EvacCluster.Input;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Cells;

/// <summary>Signs that a plan drawn cell by cell is not what its author meant. <c>lines</c> holds the line of each row.</summary>
internal static class CellPlanWarnings
{
    public static void ReportEmptyRows(int[] lines, PlanSource source)
    {
        var empty = lines.Zip(lines.Skip(1)).Where(pair => pair.Second > pair.First + 1).Select(pair => pair.First + 1).ToList();
        if (empty.Count > 0)
        {
            source.Warn(
                "Empty rows inside the plan were left out, "
                + $"at line {Excerpt.List(empty.Select(line => $"{source.At(line).Line}"))}.",
                "Remove them, or fill them with walls and floor.",
                empty[0]);
        }
    }

    /// <summary>A row that lost a cell, or a hole in the outer wall, leaves floor next to the outside.</summary>
    public static void ReportGaps(Plan plan, int[] lines, PlanSource source)
    {
        bool IsOutside(int cell) => (uint)cell < plan.Cells.Length && plan.Cells[cell] == CellKind.Outside;
        for (var cell = 0; cell < plan.Cells.Length; cell++)
        {
            var column = cell % plan.Width;
            if (plan.Cells[cell] is CellKind.Floor or CellKind.Aisle
                && (IsOutside(cell - plan.Width) || IsOutside(cell + plan.Width)
                    || (column > 0 && IsOutside(cell - 1)) || (column < plan.Width - 1 && IsOutside(cell + 1))))
            {
                source.Warn(
                    $"The floor at {plan.Describe(cell)} borders on blanks that lead out of the drawing; nobody walks on them.",
                    "Look for a row that is too short or too long, or a gap in the wall.",
                    lines[cell / plan.Width]);
                return;
            }
        }
    }
}
