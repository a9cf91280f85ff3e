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
        MeterProviderBuilder Metrics()
        {
            var builder =
                Sdk.CreateMeterProviderBuilder().SetResourceBuilder(resource).AddMeter(Tracing.SourceName, "System.Runtime");
            return isScraped ? builder.AddPrometheusExporter() : builder;
        }

        TryStart(signals.Traces, "Traces", () => Sdk.CreateTracerProviderBuilder()
            .SetResourceBuilder(resource).AddSource(Tracing.SourceName).AddOtlpExporter(otlp => Aim(otlp, "traces")).Build());
        meters = TryStart(signals.Metrics, "Metrics", () => Metrics().AddOtlpExporter(otlp => Aim(otlp, "metrics")).Build())
            ?? TryStart(isScraped, "Metrics", () => Metrics().Build());
        ILogger? log = null;
        TryStart(signals.Logs, "Logs", () =>
        {
            var logs = LoggerFactory.Create(logging => logging.SetMinimumLevel(LogLevel.Debug).AddOpenTelemetry(otel =>
            {
                otel.IncludeFormattedMessage = true;
                otel.SetResourceBuilder(resource).AddOtlpExporter(otlp => Aim(otlp, "logs"));
            }));
            log = logs.CreateLogger(Tracing.SourceName);
            return logs;
        });
        Log = log;
    }

    /// <summary>A sentence for each signal that a bad variable keeps from being exported.</summary>
    public List<string> Problems { get; } = [];

    public ILogger? Log { get; }

    public void MapMetrics(IEndpointRouteBuilder routes)
    {
        if (meters is not null)
        {
            routes.MapPrometheusScrapingEndpoint("/metrics", meters, null, null);
        }
    }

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

        // Left alone, the SDK would pass over a bad address in silence, and send to its default one.
        var endpoint = Variable("ENDPOINT") ?? Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT");
        if (!string.IsNullOrEmpty(endpoint))
        {
            if (!Uri.TryCreate(endpoint, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
            {
                throw new FormatException($"'{endpoint}' is not a URL. Write it like http://localhost:4317.");
            }

            if (Variable("ENDPOINT") is not null)
            {
                otlp.Endpoint = uri;
            }
        }

        otlp.Headers = Variable("HEADERS") ?? otlp.Headers;
    }

    // The SDK throws exceptions of many types for bad variables, and none of them is worth a study.
    private T? TryStart<T>(bool isWanted, string signal, Func<T> start)
        where T : class, IDisposable
    {
        try
        {
            var provider = isWanted ? start() : null;
            providers.AddRange(provider is null ? [] : [provider]);
            return provider;
        }
        catch (Exception bad)
        {
            Problems.Add($"{signal} are not exported, because of an OTEL_ variable: {bad.GetBaseException().Message}");
            return null;
        }
    }
}
