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
        double Seconds(string evac) => Timing.Of(evac, "run", study, "--out", bench.PathOf($"out{runs++}")).Timing.Clock;
        var rounds = Rounds.Repeat(7, () =>
            (Installed: Seconds(ToolPaths.InstalledEvac),
                Empty: Timing.Of(empty).Timing.Clock, Built: Seconds(ToolPaths.BuiltEvac)));
        var (installed, built, nothing) =
            (rounds.Median(round => round.Installed), rounds.Median(round => round.Built), rounds.Median(round => round.Empty));

        card.Heading($"Start: the empty program takes {1000 * nothing:0} ms");
        card.Row($"installed: {Name}", installed / nothing, "×", Target.AtMost(15), $"{installed:0.00} s");
        card.Row($"dotnet run: {Name}", built / nothing, "×", null, $"{built:0.00} s, without its build");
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
