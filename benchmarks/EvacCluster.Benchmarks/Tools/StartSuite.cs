namespace EvacCluster.Benchmarks.Tools;

/// <summary>
/// A tiny study with its report, against a .NET program that does nothing. Times are medians of interleaved runs.
/// </summary>
internal static class StartSuite
{
    private const string Tiny = """map: {grid: "#######\nA.....#\n#.....#\n#######"}, people: 5, replications: 10""";
    private const int Rounds = 15;

    public static void Run(Scorecard card)
    {
        const string Name = "a tiny study against an empty program";
        if (!card.Wants(Name))
        {
            return;
        }

        using var bench = new Bench();
        var (empty, study) = (BuildEmptyProgram(bench), bench.Study(Tiny));
        ChildProcess.Run(
            "dotnet",
            "publish",
            Repository.PathOf("src/EvacCluster.Coordinator"),
            "--use-current-runtime",
            "-o",
            bench.PathOf("published"));
        var runs = 0;
        string[] Arguments() => ["run", study, "--out", $"out{runs++}"];
        Func<RunningTool>[] contenders =
        [
            () => bench.Start(empty, []),
            () => bench.Start(bench.PathOf("published/evac"), Arguments()),
            () => bench.Evac(Arguments()),
        ];
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(contenders, start => start().Finish())).ToList();
        double Median(int contender) => rounds.Select(round => round[contender]).Order().ElementAt(Rounds / 2);

        card.Heading($"Start: the empty program takes {1000 * Median(0):0} ms");
        card.Row($"{Name}, published", Median(1) / Median(0), "×", Target.AtMost(20), $"{Median(1):0.00} s");
        card.Row($"{Name}, as built", Median(2) / Median(0), "×", Target.AtMost(20), $"{Median(2):0.00} s");
    }

    private static string BuildEmptyProgram(Bench bench)
    {
        Directory.CreateDirectory(bench.PathOf("empty"));
        File.WriteAllText(bench.PathOf("empty/Program.cs"), "return 0;");
        File.WriteAllText(bench.PathOf("empty/empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        ChildProcess.Run("dotnet", "build", "-c", "Release", bench.PathOf("empty"), "-o", bench.PathOf("empty/out"));
        return bench.PathOf("empty/out/empty");
    }
}
