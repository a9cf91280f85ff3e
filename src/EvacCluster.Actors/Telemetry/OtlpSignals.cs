namespace EvacCluster.Actors.Telemetry;

/// <summary>Which signals the standard OTEL_* variables ask to export. With none set, none.</summary>
internal sealed record OtlpSignals(bool Traces, bool Metrics, bool Logs)
{
    public bool Any => Traces || Metrics || Logs;

    public static OtlpSignals Read(Func<string, string?> variable)
    {
        bool Has(string name, string value) =>
            variable(name)?.Split(',', StringSplitOptions.TrimEntries).Contains(value, StringComparer.OrdinalIgnoreCase) == true;

        bool IsSet(string name) => !string.IsNullOrWhiteSpace(variable(name));

        bool Wants(string signal) => !Has("OTEL_SDK_DISABLED", "true") && (IsSet($"OTEL_{signal}_EXPORTER")
            ? Has($"OTEL_{signal}_EXPORTER", "otlp")
            : IsSet("OTEL_EXPORTER_OTLP_ENDPOINT") || IsSet($"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT"));

        return new OtlpSignals(Wants("TRACES"), Wants("METRICS"), Wants("LOGS"));
    }
}
