using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Formats;

namespace EvacCluster.Benchmarks.Plans;

/// <summary>Reading plans: how time and memory grow with size, and what it costs to refuse a file that is past a limit.</summary>
internal static class PlanSuite
{
    // A square of 100 m, and ten times its area.
    private const int UsualRooms = 25;
    private const int ManyRooms = 79;
    private const int Rounds = 2;

    public static void Run(Scorecard scorecard)
    {
        scorecard.Heading("Reading a building of 100,000 m² over one of 10,000 m²: CPU time, and memory allocated");
        foreach (var (format, make) in PlanFiles.Buildings.Where(building => scorecard.Wants($"growth: {building.Format}")))
        {
            var (usual, large) = (make(UsualRooms), make(ManyRooms));
            var rounds = Enumerable.Range(0, Rounds)
                .Select(_ => (Usual: Measure(() => Read(usual), times: 3), Large: Measure(() => Read(large))))
                .ToList();
            var (few, many) = (rounds.Min(round => round.Usual), rounds.Min(round => round.Large));
            scorecard.Row(
                $"growth: {format}, time",
                many.Seconds / few.Seconds,
                "×",
                Target.AtMost(15),
                $"{few.Seconds:0.###} s, {many.Seconds:0.###} s");
            scorecard.Row(
                $"growth: {format}, memory",
                many.Megabytes / few.Megabytes,
                "×",
                Target.AtMost(15),
                $"{few.Megabytes:0.#} MB, {many.Megabytes:0.#} MB");
        }

        scorecard.Heading("Refusing a file that is past a limit: CPU time, and the file's size with all memory allocated");
        foreach (var (what, make) in PlanFiles.PastLimits.Where(file => scorecard.Wants($"limit: {file.What}")))
        {
            var file = make();
            var (seconds, megabytes) = Measure(() => Refuse(file));
            scorecard.Row($"limit: {what}, time", seconds, "s", Target.AtMost(2));
            scorecard.Row($"limit: {what}, memory", megabytes + (file.Content.Length / 1e6), "MB", Target.AtMost(300));
        }
    }

    private static (double Seconds, double Megabytes) Measure(Action work, int times = 1)
    {
        GC.Collect();
        var (start, allocated) = (Environment.CpuUsage.TotalTime, GC.GetAllocatedBytesForCurrentThread());
        for (var time = 0; time < times; time++)
        {
            work();
        }

        return (
            (Environment.CpuUsage.TotalTime - start).TotalSeconds / times,
            (GC.GetAllocatedBytesForCurrentThread() - allocated) / 1e6 / times);
    }

    private static void Read(PlanFile file) =>
        PlanReader.Read(
            YamlReader.Read($"{{file: {file.Name}, {file.Options}}}", new Location("study"), new ProblemList()),
            new Given(file),
            0.4);

    private static void Refuse(PlanFile file)
    {
        var problems = new ProblemList();
        problems.Try(() =>
        {
            Read(file);
            return true;
        });
        if (!problems.All.Any(problem => problem.Cause.Contains("limit", StringComparison.Ordinal)))
        {
            throw new BenchmarkException($"{file.Name} was not refused for a limit.");
        }
    }

    private sealed class Given(PlanFile file) : IStudyFiles
    {
        public InputFile Read(string name, Location namedAt) => new(name, file.Content);
    }
}
