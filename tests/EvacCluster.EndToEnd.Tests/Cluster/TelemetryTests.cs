using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

public sealed partial class TelemetryTests : IDisposable
{
    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task One_trace_follows_a_study_through_two_processes_and_logs_and_metrics_arrive_too()
    {
        var collector = new OtlpListener();
        await using var listener = await collector.StartAsync();
        bed.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = $"http://{listener.Address}";
        bed.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        bed.Environment["OTEL_BSP_SCHEDULE_DELAY"] = bed.Environment["OTEL_BLRP_SCHEDULE_DELAY"] = "200";
        bed.Environment["OTEL_METRIC_EXPORT_INTERVAL"] = "1000";
        bed.StartNode();
        var server = await bed.StartCoordinator();

        await bed.Submit(Testbed.Short, "people=1", "replications=20000");

        List<ReceivedSpan> Ancestry(ReceivedSpan? span) =>
            span is null ? [] : [.. Ancestry(collector.Spans.FirstOrDefault(other => other.Id == span.Parent)), span];
        List<ReceivedSpan> Chain() => Ancestry(collector.Spans.FirstOrDefault(span => span.Name == "commit"));
        await server.WaitUntil(() => Chain().Count == 4, "the spans");
        Assert.Equal(
            ["evac study", "evac lease", "evac-node work", "evac commit"], Chain().Select(span => $"{span.Service} {span.Name}"));
        var trace = Assert.Single(collector.Spans.Select(span => span.Trace).Distinct());
        Assert.InRange(collector.Spans.Count, 4, 2000);
        await server.WaitUntil(() => collector.TracesInLogs.Contains(trace), "a log entry of the trace");
        await server.WaitUntil(() => collector.Metrics.Contains("evac.replications.done"), "the metrics");
    }

    [Fact]
    public async Task A_collector_that_never_answers_does_not_hold_up_a_run()
    {
        using var deaf = new TcpListener(IPAddress.Loopback, 0);
        deaf.Start();
        bed.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = $"http://{deaf.LocalEndpoint}";
        bed.Environment["OTEL_BSP_SCHEDULE_DELAY"] = "1";

        // A run that waited for even one export would outlast the test's patience.
        bed.Environment["OTEL_EXPORTER_OTLP_TIMEOUT"] = bed.Environment["OTEL_BSP_EXPORT_TIMEOUT"] = "3600000";
        var run = await bed.Start(Tool.EvacPath, "run", Testbed.Short, "--no-report").Finish();

        Assert.Equal(0, run.ExitCode);
        Assert.True(deaf.Pending(), "The run never tried to export.");
    }

    [Fact]
    public async Task Prometheus_scrapes_a_coordinator_and_a_node_and_every_metric_that_is_named_anywhere_exists()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/prometheus"), "Install Debian's prometheus for this test.");
        var (nodeHttp, web) = (Testbed.FreeAddress(), Testbed.FreeAddress());
        var node = bed.StartNode("--http", nodeHttp);
        var server = await bed.StartCoordinator("--http", bed.HttpAddress);
        bed.Folder.Write("prometheus.yml", $$"""
            global: {scrape_interval: 2s}
            scrape_configs: [{job_name: evac, static_configs: [{targets: ['{{bed.HttpAddress}}', '{{nodeHttp}}']}]}]
            """);
        var prometheus = bed.Start(
            "/usr/bin/prometheus", "--config.file=prometheus.yml", "--storage.tsdb.path=tsdb", $"--web.listen-address={web}");
        await Testbed.WaitForPage(
            prometheus, $"http://{web}/api/v1/query?query=evac_nodes==1", page => page.Contains("evac_nodes"));

        await bed.Submit(Testbed.Long, "replications=1000000");

        var named = Directory.GetFiles(Checkout.PathOf("deploy"), "*", SearchOption.AllDirectories)
            .Append(Checkout.PathOf("docs/telemetry.md"))
            .SelectMany(file => MetricName().Matches(File.ReadAllText(file))).Select(match => match.Value).Distinct().ToList();
        var query = $"http://{web}/api/v1/query?query=evac_study_time_left_seconds>0";
        await Testbed.WaitForPage(prometheus, query, page => page.Contains("\"study\":\"long\""));
        node.Signal("TERM");
        var scraped = await Testbed.TryGet($"http://{web}/api/v1/label/__name__/values");
        Assert.All(named, name => Assert.Contains($"\"{name}\"", scraped));
        Assert.All(MetricName().Matches(scraped!).Where(match => match.Value.StartsWith('e')), match =>
            Assert.Contains(match.Value, named));
        Assert.Equal("ok\n", await Testbed.TryGet($"http://{bed.HttpAddress}/healthz"));

        // A node that has left must not linger as a series.
        await Testbed.WaitForPage(server, $"http://{bed.HttpAddress}/metrics", page => !page.Contains($"/{node.Id}\""));
    }

    [GeneratedRegex(@"\b(evac|dotnet)_[a-z_]+(?<!_created)\b")]
    private static partial Regex MetricName();
}
