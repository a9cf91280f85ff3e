using EvacCluster.Actors.Telemetry;

namespace EvacCluster.Actors.Tests;

public sealed class TelemetryTests
{
    [Fact]
    public void A_million_leases_give_under_two_thousand_traces_and_late_ones_are_among_them()
    {
        var traced = Enumerable.Range(0, 1_000_000).Where(lease => Tracing.IsTraced(lease)).ToList();

        Assert.Equal(Enumerable.Range(0, 256), traced.Take(256));
        Assert.InRange(traced.Count, 1000, 1999);
        Assert.True(traced[^1] > 990_000);
    }

    [Theory]
    [InlineData("OTEL_SERVICE_NAME=x", false, false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=", false, false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=x", true, true, true)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=x OTEL_METRICS_EXPORTER=none", true, false, true)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=x OTEL_SDK_DISABLED=TRUE", false, false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=x", true, false, false)]
    [InlineData("OTEL_LOGS_EXPORTER=otlp", false, false, true)]
    public void The_standard_variables_choose_the_signals(string environment, bool traces, bool metrics, bool logs)
    {
        var variables = environment.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

        Assert.Equal(new OtlpSignals(traces, metrics, logs), OtlpSignals.Read(variables.GetValueOrDefault));
    }
}
