using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Plans.Fds;

/// <summary>Where a building lies in a fire's coordinates, and how high above its floors people breathe.</summary>
/// <param name="Height">In metres.</param>
/// <param name="Offset">What is added to a point of FDS to give the same point of the plan.</param>
/// <param name="Lift">What is added to a height of FDS to give the plan's elevation.</param>
internal sealed record FirePlacement(double Height, Vector2 Offset, double Lift);

/// <summary>One value of each frame of a slice.</summary>
internal readonly record struct SliceValue(SlicePlane Plane, long Index);

/// <summary>
/// Decides which values of a fire stand for the squares of each storey, without reading any. Squares that take the same values,
/// as those in one cell of a coarse mesh do, share a column.
/// </summary>
internal sealed class FireSampling
{
    // In metres, between the height that is wanted and that of a slice.
    private const double NearEnough = 0.5;

    private readonly FdsRun run;
    private readonly FirePlacement placement;

    public FireSampling(FdsRun run, IReadOnlyList<SmokePanel> panels, FirePlacement placement)
    {
        (this.run, this.placement) = (run, placement);
        Layers = [.. panels.Select(panel => Sample(panel, ChoiceFor(panel, panels)))];
        if (Columns.Count == 0)
        {
            throw NothingToTake(panels);
        }
    }

    public IReadOnlyList<SmokeLayer> Layers { get; }

    /// <summary>For each column, the value that each of <see cref="SmokeQuantity.All"/> is taken from, if any.</summary>
    public List<SliceValue?[]> Columns { get; } = [];

    private static Box Around(IEnumerable<Box> boxes) => Box.Around(boxes.SelectMany(box => new[] { box.Min, box.Max }));

    private static string Describe(Box box) =>
        FormattableString.Invariant($"x {box.Min.X:0.##} to {box.Max.X:0.##} and y {box.Min.Y:0.##} to {box.Max.Y:0.##}");

    private Box InPlan(Box box) => new(box.Min + placement.Offset, box.Max + placement.Offset);

    private SliceChoice ChoiceFor(SmokePanel panel, IReadOnlyList<SmokePanel> all)
    {
        // A landing or a gallery is a storey too, but does not roof the floor below it at head height.
        var ceiling = all.Where(other => other.Elevation > panel.Elevation + placement.Height)
            .Select(other => other.Elevation).DefaultIfEmpty(double.PositiveInfinity).Min();
        var floor = panel.Elevation - placement.Lift;
        var bounds = panel.UserBounds is var (min, max) ? new Box(min - placement.Offset, max - placement.Offset) : default;
        return new SliceChoice(run, bounds, floor, ceiling - placement.Lift, floor + placement.Height);
    }

    private SmokeLayer Sample(SmokePanel panel, SliceChoice choice)
    {
        var planes = Array.ConvertAll(SmokeQuantity.All, choice.PlanesOf);
        var grid = panel.GridIn(InPlan(Around(planes.SelectMany(of => of).Select(plane => plane.Bounds))));
        var taken = new SliceValue?[]?[grid.Count];
        var slices = new List<SliceUsed>();
        foreach (var quantity in SmokeQuantity.All)
        {
            var used = planes[quantity.Index].FindAll(plane => Take(plane, quantity.Index, panel, grid, taken));
            var heights = used.ConvertAll(plane => Math.Round(plane.Z + placement.Lift - panel.Elevation, 4));
            slices.AddRange(
                used.Take(1).Select(plane => new SliceUsed(quantity, plane.Slice.Quantity, heights.Min(), heights.Max())));
        }

        if (slices.MaxBy(slice => Math.Max(placement.Height - slice.Lowest, slice.Highest - placement.Height)) is { } furthest
            && !panel.IsStair && Math.Max(placement.Height - furthest.Lowest, furthest.Highest - placement.Height) > NearEnough)
        {
            run.Warn(
                $"The nearest slice of {furthest.Source} in {run.Label} lies {furthest.Height} above the floor"
                + FormattableString.Invariant($"{(panel.Name == "" ? "" : $" of {panel.Name}")}, and not {placement.Height} m."),
                "Add a slice at that height to the fire, or set 'smoke.height' or the z of 'smoke.offset' to fit.");
        }

        var known = new Dictionary<SliceValue?[], int>(EqualityComparer<SliceValue?[]>.Create(
            (one, other) => one!.SequenceEqual(other!), values => values.Aggregate(0, HashCode.Combine)));
        int ColumnOf(SliceValue?[] values)
        {
            if (known.TryAdd(values, Columns.Count))
            {
                Columns.Add(values);
            }

            return known[values];
        }

        return new SmokeLayer(grid, Array.ConvertAll(taken, values => values is null ? -1 : ColumnOf(values)), slices);
    }

    // Returns whether the plane gave any square its value.
    private bool Take(SlicePlane plane, int quantity, SmokePanel panel, SmokeGrid grid, SliceValue?[]?[] taken)
    {
        var (isUsed, covered) = (false, InPlan(plane.Bounds).Grown(1e-5));
        foreach (var square in grid.In(panel.OnSheet(covered)))
        {
            var centre = grid.Centre(square);
            var place = panel.ToUser(centre);
            if (taken[square]?[quantity] is null && covered.Overlaps(new(place, place)) && panel.Holds(centre)
                && plane.ValueFor(place - placement.Offset, point => panel.Sees(centre, point + placement.Offset))
                    is >= 0 and var index)
            {
                (taken[square] ??= new SliceValue?[SmokeQuantity.All.Length])[quantity] = new SliceValue(plane, index);
                isUsed = true;
            }
        }

        return isUsed;
    }

    private InputException NothingToTake(IReadOnlyList<SmokePanel> panels)
    {
        var (all, z) = (run.Contents.Slices, panels[0].Elevation - placement.Lift + placement.Height);
        var usable = all.FindAll(slice => slice.HasLevelPlanes && FdsQuantity.Of(slice) is not null);
        if (usable.Count > 0 && !usable.Exists(run.HasFileOf))
        {
            return run.Missing(usable.FindAll(slice => slice.Quantity == usable[0].Quantity));
        }

        if (usable.Count == 0)
        {
            var others = all.Select(slice => slice.HasLevelPlanes ? slice.Quantity : $"{slice.Quantity} (upright)").Distinct();
            return run.Error(
                $"{run.Label} has no horizontal slice of smoke, heat or gases"
                + (all.Count > 0 ? $", only {Excerpt.List(others)}." : "."),
                $"Add a line such as \"{FdsQuantity.LineFor(SmokeQuantity.Extinction, z)}\" to the fire, and run FDS again.");
        }

        var covered = Around(usable.Select(slice => InPlan(slice.Mesh.Footprint(slice.Box))));
        var heights = usable.Select(slice => Math.Round(new SlicePlane(slice, z).Z + placement.Lift, 2)).Distinct().Order();
        return run.Error(
            $"The slices of {run.Label} do not overlap the plan's floor. They cover {Describe(covered)}, at z "
            + Excerpt.List(heights.Select(height => FormattableString.Invariant($"{height}")))
            + $". The plan covers {Describe(Around(panels.Select(panel => panel.UserBounds)))}, with its floor at z "
            + Excerpt.List(panels.Select(panel => FormattableString.Invariant($"{panel.Elevation:0.##}")).Distinct()) + ".",
            "Give 'smoke.offset: [x, y]' or [x, y, z], which is added to the coordinates of FDS, and check the plan's unit.");
    }
}
