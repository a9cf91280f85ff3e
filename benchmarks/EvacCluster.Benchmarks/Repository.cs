namespace EvacCluster.Benchmarks;

/// <summary>The checkout that the benchmarks were built in.</summary>
internal static class Repository
{
    public static string PathOf(string relativePath)
    {
        for (var folder = AppContext.BaseDirectory; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (Directory.Exists(Path.Combine(folder, "benchmarks", "baseline")))
            {
                return Path.GetFullPath(relativePath, folder);
            }
        }

        throw new BenchmarkException("The benchmarks read the checkout's plans. Start them with 'dotnet run' inside it.");
    }
}
