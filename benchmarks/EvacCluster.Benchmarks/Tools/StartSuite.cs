namespace EvacCluster.Benchmarks.Tools;

/// <summary>A tiny study with its report, against a .NET program that does nothing, by the clock.</summary>
internal static class StartSuite
{
    private const string Tiny = """map: {grid: "#######\nA.....#\n#.....#\n#######"}, people: 5, replications: 10""";

    public static void Run(Scorecard card)
    {
        const string Name = "a tiny study against an empty program";
        if (!card.Wants(Name))
        {
            return;
        }

        using var bench = new Bench();
        var (empty, study) = (BuildEmptyProgram(bench), bench.Study(Tiny));
        var runs = 0;

        // Each tool has a cache of its own, and a first start has an empty one.
        double Seconds(string evac, string cache) => Timing.Of(
            "env", $"XDG_CACHE_HOME={bench.PathOf(cache)}", evac,
                "run", study, "--out", bench.PathOf($"out{runs++}")).Timing.Clock;

        var rounds = Rounds.Repeat(5, () => (
            First: Seconds(ToolPaths.InstalledEvac, $"cache{runs}"),
            Later: Seconds(ToolPaths.InstalledEvac, "cache0"),
            Empty: Timing.Of("env", empty).Timing.Clock,
            Built: Seconds(ToolPaths.BuiltEvac, "built")));
        var nothing = rounds.Median(round => round.Empty);
        void Row(string name, double seconds, Target? target) =>
            card.Row(name, seconds / nothing, "×", target, $"{seconds:0.00} s");

        card.Heading($"Start: the empty program takes {1000 * nothing:0} ms");
        Row($"installed: {Name}", rounds.Median(round => round.Later), Target.AtMost(15));
        Row("installed: the same at the very first start", rounds.Median(round => round.First), null);
        Row("dotnet run: the same, without its build", rounds.Median(round => round.Built), null);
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
