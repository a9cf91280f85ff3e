namespace EvacCluster.Studies.Storage;

/// <summary>The names of the files that are made from a store, and lie beside it.</summary>
internal static class ResultFileNames
{
    public const string Replications = "replications.csv";
    public const string Summary = "summary.csv";
    public const string SummaryMessage = "summary.pb";
    public const string Report = "report.html";

    /// <summary>Removes the files when the store moves on, so that an earlier study's files do not pass for this one's.</summary>
    public static void RemoveFrom(string folder)
    {
        foreach (var name in (ReadOnlySpan<string>)[Summary, SummaryMessage, Replications, Report])
        {
            File.Delete(Path.Combine(folder, name));
        }
    }
}
