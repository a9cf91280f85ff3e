using EvacCluster.Input;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>Says where the cells are not the building that was drawn, for the models that walk on cells.</summary>
internal sealed class GridChanges(PlanSource source)
{
    private const double Tolerance = 0.1;
    private const string SmallerCells = "If people need to pass there, widen it or use a smaller 'cell_size'.";

    /// <summary>Necks that no two open cells cross.</summary>
    public List<LineSegment> Closed { get; } = [];

    /// <summary>Places where a thin wall took the only cell of a passage.</summary>
    public List<Coordinate> GivenUp { get; } = [];

    /// <summary>Obstacles that lie between the centres of cells.</summary>
    public List<Coordinate> Vanished { get; } = [];

    /// <summary>The errors of exits that lie on the floor, but got no cell.</summary>
    public List<Problem> ExitsWithoutCells { get; } = [];

    public List<Problem> Report(List<CutExit> exits, List<Doorway> doors) =>
        [.. ExitsWithoutCells, .. OfGaps(), .. OfWidths(exits, doors)];

    private Problem Warning(string cause, string remedy) => Problem.Warning(source.Start, cause, remedy);

    private IEnumerable<Problem> OfGaps()
    {
        if (Closed.Count > 0)
        {
            var places = Closed.OrderByDescending(neck => Math.Round(neck.Length, 3)).DistinctBy(neck => Spot(neck.MidPoint))
                .Select(neck => FormattableString.Invariant($"{neck.Length:0.##} m at {DrawnShape.Describe(neck.MidPoint)}"));
            yield return Warning($"The cells close gaps of {Excerpt.List(places, "; ")}.", SmallerCells);
        }

        if (GivenUp.Count > 0)
        {
            yield return Warning(
                "There is no room for both a thin wall and the passage beside it, which is closed, "
                + $"at {Excerpt.List(GivenUp.DistinctBy(Spot).Select(DrawnShape.Describe), "; ")}.",
                SmallerCells);
        }

        if (Vanished.Count > 0)
        {
            yield return Warning(
                $"Shapes smaller than a cell get no cell, at {Excerpt.List(Vanished.Select(DrawnShape.Describe), "; ")}.",
                "If they matter, enlarge them or use a smaller 'cell_size'.");
        }
    }

    private List<Problem> OfWidths(List<CutExit> exits, List<Doorway> doors)
    {
        var changed = exits.Select(exit =>
                (Place: $"exit {Excerpt.Of(exit.Name)}", Drawn: exit.Width, Cut: exit.Frontage))
            .Where(exit => exit.Drawn > 0 && exit.Drawn < Necks.Widest * source.CellSize)
            .Concat(
                doors.Select(door => (Place: DrawnShape.Describe(door.Neck.MidPoint), Drawn: door.Width, Cut: door.CellsWidth)))
            .Where(passage => Math.Abs(passage.Cut - passage.Drawn) > (Tolerance * passage.Drawn) + 1e-9)
            .OrderByDescending(passage => Math.Round(Math.Abs((passage.Cut / passage.Drawn) - 1), 2))
            .Select(passage =>
                FormattableString.Invariant($"from {passage.Drawn:0.##} to {passage.Cut:0.##} m at {passage.Place}"))
            .ToList();
        return changed.Count == 0 ? [] :
        [
            Problem.Warning(
                source.Start,
                $"This model knows only cells, which change widths by more than a tenth: {Excerpt.List(changed, "; ")}.",
                "Use 'model: calibrated', which keeps true widths."),
        ];
    }

    // One doorway has several necks.
    private static (double, double) Spot(Coordinate point) => (Math.Round(point.X), Math.Round(point.Y));
}
