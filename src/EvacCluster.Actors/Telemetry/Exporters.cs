using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace EvacCluster.Actors.Telemetry;

/// <summary>
/// The OpenTelemetry SDK, set up by its standard variables. It exports in the background, and drops what it cannot send.
/// </summary>
internal sealed class Exporters : IDisposable
{
    /// <summary>All that a collector which never answers can add to a run.</summary>
    private static readonly TimeSpan FlushTime = TimeSpan.FromSeconds(2);

    private readonly List<IDisposable> providers = [];
    private readonly MeterProvider? meters;

    public Exporters(string service, OtlpSignals signals, bool isScraped)
    {
        var resource = ResourceBuilder.CreateEmpty()
            .AddService(service, serviceVersion: Builds.Current.Version)
            .AddAttributes([new("host.name", Environment.MachineName), new("process.pid", Environment.ProcessId)])
            .AddTelemetrySdk()
            .AddEnvironmentVariableDetector();
        if (signals.Traces)
        {
            providers.Add(Sdk.CreateTracerProviderBuilder()
                .SetResourceBuilder(resource).AddSource(Tracing.SourceName).AddOtlpExporter(otlp => Aim(otlp, "traces")).Build());
        }

        if (signals.Metrics || isScraped)
        {
            var builder =
                Sdk.CreateMeterProviderBuilder().SetResourceBuilder(resource).AddMeter(Tracing.SourceName, "System.Runtime");
            builder = signals.Metrics ? builder.AddOtlpExporter(otlp => Aim(otlp, "metrics")) : builder;
            providers.Add(meters = (isScraped ? builder.AddPrometheusExporter() : builder).Build());
        }

        if (signals.Logs)
        {
            var logs = LoggerFactory.Create(logging => logging.SetMinimumLevel(LogLevel.Debug).AddOpenTelemetry(otel =>
            {
                otel.IncludeFormattedMessage = true;
                otel.SetResourceBuilder(resource).AddOtlpExporter(otlp => Aim(otlp, "logs"));
            }));
            providers.Add(logs);
            Log = logs.CreateLogger(Tracing.SourceName);
        }
    }

    public ILogger? Log { get; }

    public void MapMetrics(IEndpointRouteBuilder routes) => routes.MapPrometheusScrapingEndpoint("/metrics", meters, null, null);

    public void Dispose() => Task.WaitAll(
        [.. providers.Select(provider => Task.Factory.StartNew(provider.Dispose, TaskCreationOptions.LongRunning))], FlushTime);

    // The SDK reads the variables of a single signal only when it exports all three.
    private static void Aim(OtlpExporterOptions otlp, string signal)
    {
        string? Variable(string name) =>
            Environment.GetEnvironmentVariable($"OTEL_EXPORTER_OTLP_{signal.ToUpperInvariant()}_{name}")
                is { Length: > 0 } value ? value : null;

        if (Variable("PROTOCOL") is { } protocol)
        {
            otlp.Protocol = protocol == "grpc" ? OtlpExportProtocol.Grpc : OtlpExportProtocol.HttpProtobuf;
        }

        if (Variable("ENDPOINT") is { } endpoint)
        {
            otlp.Endpoint = Uri.TryCreate(endpoint, UriKind.Absolute, out var uri)
                ? uri
                : throw new SetupException(
                    "OTEL_EXPORTER_OTLP", $"'{endpoint}' is not a URL. Write it like http://localhost:4317.");
        }

        otlp.Headers = Variable("HEADERS") ?? otlp.Headers;
    }
}
