using System.Runtime.CompilerServices;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Coordinator.Running;

/// <summary>
/// Most of a short run is loading and compiling code. While the study is read, a second core does that for the later stages,
/// by using each once on nothing. It has no other effect.
/// </summary>
internal static class WarmUp
{
    public static void Begin(bool withReport)
    {
        if (Environment.ProcessorCount > 1)
        {
            // A failure here is left unobserved: the stage itself will meet it again, and report it.
            _ = Task.Factory.StartNew(
                () => Run(withReport), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private static void Run(bool withReport)
    {
        ContentHash.PointId(new ScenarioData { Parameters = { new ParameterData() } }, 0);
        RuntimeHelpers.RunClassConstructor(typeof(Database).TypeHandle);
        CoordinatorHost.StartAsync(new CoordinatorOptions { Threads = 1 }).Result.DisposeAsync().AsTask().Wait();
        Sample.Summarize("", [1, 2]);
        if (withReport)
        {
            Draw();
        }
    }

    private static void Draw()
    {
        List<Curve> curves = [new("a", [new(0, new(1, 0, 2)), new(1, new(1, 0, 2))])];
        new CurveChart("x", "y").Draw(curves).ToSvg();
        RowChart.Draw("x", ["a", "b"], curves).ToSvg();
        HistogramChart.Draw("x", [new Histogram("a", [1, 2])], grain: 1).ToSvg();
        new Bitmap(8, 8).ToPng();
    }
}
