using System.Xml.Linq;
using EvacCluster.Coordinator.Scaling;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Running;

public sealed class ScaleTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public ScaleTests() =>
        folder.Write("study.yaml", "map: {grid: \"A......\\n.......\"}\nmodel: floor-field\npeople: 8\nreplications: 50");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Amdahls_and_Gustafsons_laws_give_their_serial_fraction_back()
    {
        Timing[] strong = [new(1, 100, 10, ""), new(4, 100, 4, ""), new(4, 100, 3.25, ""), new(4, 100, 1, "")];
        Timing[] weak = [new(1, 100, 10, ""), new(4, 400, 40 / 3.7, "")];

        var four = ScalingRow.From(strong, isWeak: false)[1];

        Assert.Equal((3.25, 1, 4), (four.Seconds, four.SecondsMin, four.SecondsMax));
        Assert.Equal(10 / 3.25 / 4, four.Efficiency, 1e-12);
        Assert.Equal(0.1, four.SerialFraction!.Value, 1e-12);
        Assert.Equal(0.1, ScalingRow.From(weak, isWeak: true)[1].SerialFraction!.Value, 1e-12);
    }

    [Fact]
    public async Task A_weak_study_gives_table_file_and_chart_and_warns_of_too_few_cores()
    {
        var many = Environment.ProcessorCount + 1;

        var result = await Tool.EvacSucceeds(
            folder.Root, "scale", "study.yaml", "--workers", $"1,{many}", "--weak", "--repeats", "2", "--out", "out");

        Assert.Contains("identical at every size", result.Output);
        Assert.Contains($"{many} workers outnumber", result.Errors);
        Assert.Equal(
            ["workers,replications", "1,50", $"{many},{50 * many}"],
            File.ReadLines(folder.PathOf("out/scaling.csv")).Select(line => string.Join(',', line.Split(',')[..2])));
        Assert.Contains("scaled speed-up", XDocument.Load(folder.PathOf("out/scaling.svg")).Root!.Value);
        Assert.False(File.Exists(folder.PathOf("out/results.db")));
    }
}
