using EvacCluster.Input;

namespace EvacCluster.Plans.Fds;

/// <summary>One reading of the output of FDS: its table of contents, its slice files, and the warnings so far.</summary>
/// <param name="name">The .smv file, as the study spells it.</param>
/// <param name="namedAt">Where the study names it.</param>
/// <param name="files">The study's files.</param>
internal sealed class FdsRun(string name, Location namedAt, IStudyFiles files)
{
    public SmvFile Contents { get; } = SmvFile.Read(files.Read(name, namedAt));

    /// <summary>What messages call the fire.</summary>
    public string Label => $"'{name}'";

    public List<Problem> Warnings { get; } = [];

    public bool HasFileOf(FdsSlice slice)
    {
        using var stream = files.Open(Beside(name, slice), namedAt);
        return stream is not null;
    }

    public SliceFile Open(FdsSlice slice) =>
        new(files.Open(Beside(name, slice), namedAt) ?? throw Missing([slice]), slice, Beside(Contents.Name, slice));

    public InputException Missing(IReadOnlyList<FdsSlice> slices) => Error(
        $"{Label} lists {slices[0].Quantity} in {FilesOf(slices)}, which {(slices.Count > 1 ? "are" : "is")} missing.",
        "Put the .sf files beside the .smv file, as FDS wrote them.");

    public InputException Error(string cause, string remedy) => new(namedAt, cause, remedy);

    public void Warn(string cause, string remedy)
    {
        var warning = Problem.Warning(namedAt, cause, remedy);
        Warnings.AddRange(Warnings.Contains(warning) ? [] : [warning]);
    }

    public static string FilesOf(IEnumerable<FdsSlice> slices) => Excerpt.List(slices.Select(slice => $"'{slice.File}'"));

    private static string Beside(string smv, FdsSlice slice) =>
        Path.Join(Path.GetDirectoryName(smv.Replace('\\', '/')), slice.File);
}
