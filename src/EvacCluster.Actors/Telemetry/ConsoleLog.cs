using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Actors.Telemetry;

/// <summary>Writes log entries as plain lines for people, and passes them on to an exporter if there is one.</summary>
internal sealed class ConsoleLog(Action<string> writeLine, ILogger? exported) : ILogger
{
    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information || exported is not null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        exported?.Log(logLevel, eventId, state, exception, formatter);
        if (logLevel >= LogLevel.Information)
        {
            // Names of studies and nodes are other people's text: they must not forge a line or steer the terminal.
            var text = string.Concat(formatter(state, exception).Select(letter => char.IsControl(letter) ? ' ' : letter));
            var level = logLevel switch { LogLevel.Information => "", LogLevel.Warning => "warning: ", _ => "error: " };
            var trace = Activity.Current is { Recorded: true } span ? $" (trace {span.TraceId})" : "";
            writeLine(string.Create(CultureInfo.InvariantCulture, $"{DateTime.Now:yyyy-MM-dd HH:mm:ss} {level}{text}{trace}"));
        }
    }
}
