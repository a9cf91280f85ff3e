using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Plans.Fds;

/// <summary>Chooses, for one storey, the planes that each quantity is taken from. All coordinates are those of FDS.</summary>
/// <param name="run">The fire.</param>
/// <param name="bounds">Of the storey.</param>
/// <param name="floor">The height of its floor.</param>
/// <param name="ceiling">The height of the next storey's floor, or infinity.</param>
/// <param name="wanted">The height at which people breathe.</param>
internal sealed class SliceChoice(FdsRun run, Box bounds, double floor, double ceiling, double wanted)
{
    /// <summary>In metres. FDS moves a slice onto the nodes of each mesh, so planes that are this near are one slice.</summary>
    private const double SameHeight = 0.5;

    /// <summary>The planes of the slice nearest to the wanted height, the best first. None if there is no such slice.</summary>
    public List<SlicePlane> PlanesOf(SmokeQuantity quantity)
    {
        var planes = run.Contents.Slices.Where(slice => slice.HasLevelPlanes && FdsQuantity.Of(slice)?.Gives == quantity)
            .Select(slice => new SlicePlane(slice, wanted))
            .Where(plane => plane.Z >= floor - 1e-6 && plane.Z < ceiling - 1e-6 && plane.Bounds.Grown(-1e-6).Overlaps(bounds))
            .OrderBy(Miss).ThenBy(plane => Array.IndexOf(FdsQuantity.All, FdsQuantity.Of(plane.Slice))).ToList();
        var missing = new List<FdsSlice>();
        while (planes is [var best, ..])
        {
            var chosen = planes.FindAll(plane =>
                FdsQuantity.Of(plane.Slice) == FdsQuantity.Of(best.Slice) && Math.Abs(plane.Z - best.Z) <= SameHeight);
            planes.RemoveAll(chosen.Contains);
            if (chosen.Exists(plane => run.HasFileOf(plane.Slice)))
            {
                WarnOf(missing, $"'{chosen[0].Slice.Quantity}' at z {Metres(best.Z)} stands in for it");
                chosen.ForEach(plane => CheckUnit(plane.Slice));

                // Where meshes overlap, the finer one knows more.
                return [.. chosen.OrderBy(plane => Math.Round(plane.CellArea, 6)).ThenBy(Miss)];
            }

            missing.AddRange(missing.Count == 0 ? chosen.Select(plane => plane.Slice) : []);
        }

        // People often keep only the slices that they need, but nobody needs a fire without its smoke.
        if (quantity == SmokeQuantity.Extinction && missing.Count > 0)
        {
            throw run.Missing(missing);
        }

        WarnOf(missing, "it is left out");
        return [];
    }

    private static string Metres(double length) => FormattableString.Invariant($"{length:0.##} m");

    private double Miss(SlicePlane plane) => Math.Round(Math.Abs(plane.Z - wanted), 4);

    private void WarnOf(List<FdsSlice> missing, string consequence)
    {
        if (missing.Count > 0)
        {
            var problem = run.Missing(missing).Problems[0];
            run.Warn($"{problem.Cause[..^1]}, so {consequence}.", problem.Remedy);
        }
    }

    private void CheckUnit(FdsSlice slice)
    {
        if (FdsQuantity.Of(slice)!.Unit is var unit && !FdsQuantity.AreSame(slice.Unit, unit))
        {
            throw new InputException(
                new Location(run.Contents.Name, slice.Line),
                $"The unit of {slice.Quantity} is {Excerpt.Of(slice.Unit)}, where FDS writes '{unit}'.",
                "Use the files as FDS wrote them.");
        }
    }
}
