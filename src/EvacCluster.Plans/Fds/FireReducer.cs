using EvacCluster.Input;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Plans.Fds;

/// <summary>
/// Reduces the slices of an FDS run to the floor of a building. Files are read one at a time and value by value, so the memory
/// that it takes is that of its result, however large they are.
/// </summary>
internal sealed class FireReducer
{
    /// <summary>Of one quantity. Frames are left out evenly to keep within it.</summary>
    public const int MostValues = 4_000_000;

    private const int FewestFrames = 20;

    // In seconds: frames of different files that are this near are one.
    private const double SameTime = 0.005;

    private readonly FdsRun run;
    private readonly FireSampling sampling;
    private readonly Dictionary<FdsSlice, List<SliceFrame>> frames = [];

    private FireReducer(FdsRun run, FireSampling sampling) => (this.run, this.sampling) = (run, sampling);

    /// <summary>What is doubtful is added to the run's warnings.</summary>
    public static SmokeField Reduce(
        FdsRun run, IReadOnlyList<SmokePanel> panels, FirePlacement placement, int mostValues = MostValues) =>
        new FireReducer(run, new FireSampling(run, panels, placement)).Reduce(mostValues);

    private static string Seconds(double time) => FormattableString.Invariant($"{time:0.#} s");

    private SmokeField Reduce(int mostValues)
    {
        var knownUntil = ListFrames();
        WarnOfPartialGases();
        var times = Thinned(AllTimes(), mostValues / sampling.Columns.Count);
        using var progress = new ReadingProgress(
            "Reading", run.Contents.Name, (long)times.Length * frames.Keys.Sum(slice => slice.ValuesPerPlane));
        return new SmokeField(sampling.Layers, new SmokeTable(times, sampling.Columns.Count)
        {
            KnownUntil = knownUntil,
            Extinction = Read(SmokeQuantity.Extinction, times, progress),
            Temperature = Read(SmokeQuantity.Temperature, times, progress),
            DoseRate = DoseRates(Array.ConvertAll(SmokeQuantity.Gases, gas => Read(gas, times, progress))),
        });
    }

    // Only the dose is kept, so later checks cannot see that one of its gases has a gap.
    private void WarnOfPartialGases()
    {
        var dosed = sampling.Columns.FindAll(values => SmokeQuantity.Asphyxiants.Any(gas => values[gas.Index] is not null));
        foreach (var gas in SmokeQuantity.Gases)
        {
            var bare = dosed.Count(values => values[gas.Index] is null);
            if (bare > 0 && sampling.Columns.Exists(values => values[gas.Index] is not null))
            {
                run.Warn(
                    $"In {run.Label}, the slices of {gas.Name} miss places that those of other gases cover. The dose there "
                    + "counts only the other gases.",
                    $"Let the slices of {gas.Name} reach over all meshes, on every storey.");
            }
        }
    }

    // Returns where the shortest file ends.
    private double ListFrames()
    {
        var slices = sampling.Columns.SelectMany(values => values).OfType<SliceValue>().Select(value => value.Plane).Distinct()
            .Select(plane => plane.Slice).Distinct().OrderBy(slice => slice.Line).ToList();
        if (slices.FindAll(slice => !run.HasFileOf(slice)) is [var lost, ..] missing)
        {
            throw run.Missing(missing.FindAll(slice => slice.Quantity == lost.Quantity));
        }

        var cutOff = slices.FindAll(slice =>
        {
            using var file = run.Open(slice);
            frames[slice] = file.ListFrames();
            return file.IsCutOff;
        });
        double EndOf(FdsSlice slice) => frames[slice][^1].Time;
        var (first, last) = (slices.Min(EndOf), slices.Max(EndOf));
        var early = slices.FindAll(slice => EndOf(slice) < last - SameTime || cutOff.Contains(slice));
        if (early.Count > 0)
        {
            run.Warn(
                $"In {run.Label}, {FdsRun.FilesOf(early)} {(early.Count > 1 ? "are" : "is")} cut off"
                + (cutOff.Count > 0 ? " in the middle of a frame" : " before the other files")
                + $", so the fire is known only up to {Seconds(first)}. After that, the last whole frame holds.",
                "Let FDS finish, or copy the files again.");
        }

        return first;
    }

    private List<double> AllTimes()
    {
        var times = new List<double>();
        foreach (var time in frames.Values.SelectMany(list => list).Select(frame => frame.Time).Distinct().Order())
        {
            times.AddRange(times.Count == 0 || time > times[^1] + SameTime ? [time] : []);
        }

        return times;
    }

    private double[] Thinned(List<double> times, int most)
    {
        if (times.Count <= most)
        {
            return [.. times];
        }

        if (most < FewestFrames)
        {
            throw run.Error(
                $"{run.Label} covers {sampling.Columns.Count} places of the plan, too many to keep their smoke over time.",
                "Raise 'cell_size', or study a part of the building.");
        }

        var every = ((times.Count - 2) / (most - 1)) + 1;
        double[] kept = [.. times.Where((_, index) => index % every == 0 || index == times.Count - 1)];
        run.Warn(
            $"{run.Label} is so large that {kept.Length} of its {times.Count} frames are kept, about "
            + $"{Seconds((kept[^1] - kept[0]) / (kept.Length - 1))} apart. Peaks between them are lost.",
            "A smaller part of the building, or a larger 'cell_size', keeps more.");
        return kept;
    }

    private float[] Read(SmokeQuantity quantity, double[] times, ReadingProgress progress)
    {
        var at = quantity.Index;
        var columnsOfSlices = Enumerable.Range(0, sampling.Columns.Count)
            .Where(column => sampling.Columns[column][at] is not null)
            .GroupBy(column => sampling.Columns[column][at]!.Value.Plane.Slice).ToList();
        var table = new float[columnsOfSlices.Count == 0 ? 0 : times.Length * sampling.Columns.Count];
        Array.Fill(table, float.NaN);
        foreach (var ofSlice in columnsOfSlices)
        {
            int[] columns = [.. ofSlice.OrderBy(column => sampling.Columns[column][at]!.Value.Index)];
            var wanted = Array.ConvertAll(columns, column => sampling.Columns[column][at]!.Value.Index);
            var (own, values, later) = (frames[ofSlice.Key], new float[columns.Length], new float[columns.Length]);
            using var file = run.Open(ofSlice.Key);
            for (int frame = 0, before = 0; frame < times.Length; frame++)
            {
                while (before + 1 < own.Count && own[before + 1].Time <= times[frame] + SameTime)
                {
                    before++;
                }

                // A file that was written at other times than the rest is brought to theirs.
                file.ReadValues(own[before], wanted, values);
                var share = 0f;
                if (before + 1 < own.Count && own[before].Time < times[frame])
                {
                    file.ReadValues(own[before + 1], wanted, later);
                    share = (float)((times[frame] - own[before].Time) / (own[before + 1].Time - own[before].Time));
                }

                for (var index = 0; index < columns.Length; index++)
                {
                    table[(frame * sampling.Columns.Count) + columns[index]] =
                        Math.Max(values[index] + (share * (later[index] - values[index])), (float)quantity.Range.Min);
                }

                progress.Advance(ofSlice.Key.ValuesPerPlane);
            }
        }

        return table;
    }

    // The gases matter only through their dose, so that is all that is kept of them.
    private static float[] DoseRates(float[][] gases)
    {
        var asphyxiants = Array.ConvertAll(SmokeQuantity.Asphyxiants, gas => gases[Array.IndexOf(SmokeQuantity.Gases, gas)]);
        var rates = asphyxiants.MaxBy(values => values.Length)!;
        bool IsKnown(float[] values, int index) => values.Length > 0 && !float.IsNaN(values[index]);
        double Gas(int gas, int index) => IsKnown(gases[gas], index) ? gases[gas][index] : SmokeQuantity.Gases[gas].InFreshAir;
        for (var index = 0; index < rates.Length; index++)
        {
            var isKnown = false;
            foreach (var values in asphyxiants)
            {
                isKnown |= IsKnown(values, index);
            }

            rates[index] = isKnown ? (float)Doses.OfGases(Gas(0, index), Gas(1, index), Gas(2, index), Gas(3, index)) : float.NaN;
        }

        return rates;
    }
}
