namespace EvacCluster.Model.Scenarios;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>Something wrong or doubtful in a scenario.</summary>
/// <param name="Severity">An error stops the study.</param>
/// <param name="Key">The dotted study key to blame, such as <c>people</c>, <c>parameters.ks</c> or <c>exits.A.width</c>.</param>
/// <param name="Cause">A sentence that says what is wrong.</param>
/// <param name="Remedy">A sentence that says what to do.</param>
internal sealed record Finding(Severity Severity, string Key, string Cause, string Remedy)
{
    /// <summary>The plan cell that it is about, if any.</summary>
    public int? Cell { get; init; }

    public static Finding Error(string key, string cause, string remedy) => new(Severity.Error, key, cause, remedy);

    public static Finding Warning(string key, string cause, string remedy) => new(Severity.Warning, key, cause, remedy);
}
