using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Actors.Telemetry;

/// <summary>A process's log and telemetry. OpenTelemetry is loaded only if something will read it.</summary>
internal sealed class TelemetrySession : IDisposable
{
    public TelemetrySession(string service, bool isScraped, Action<string> writeLine)
    {
        var signals = OtlpSignals.Read(Environment.GetEnvironmentVariable);
        if (signals.Any || isScraped)
        {
            Meter = new Meter(Tracing.SourceName);
            Exporters = new Exporters(service, signals, isScraped);
        }

        Log = new ConsoleLog(writeLine, Exporters?.Log);
        Exporters?.Problems.ForEach(problem => Log.LogWarning("{Problem}", problem));
    }

    public ILogger Log { get; }

    /// <summary>Null if nothing reads metrics.</summary>
    public Meter? Meter { get; }

    public Exporters? Exporters { get; }

    public void Dispose()
    {
        Exporters?.Dispose();
        Meter?.Dispose();
    }
}
