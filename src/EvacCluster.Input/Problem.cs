using EvacCluster.Model.Scenarios;

namespace EvacCluster.Input;

/// <summary>A place in the user's input: a file or a flag, and a line from 1 (0 where lines mean nothing).</summary>
internal readonly record struct Location(string File, int Line = 0)
{
    /// <summary>The "file" of a setting that came from the command line.</summary>
    public const string SetFlag = "--set";

    public override string ToString() => Line > 0 ? $"{File}:{Line}" : File;
}

/// <summary>Something wrong or doubtful in the user's input. Cause and remedy are whole sentences.</summary>
internal record Problem(Severity Severity, Location Location, string Cause, string Remedy)
{
    public static Problem Error(Location location, string cause, string remedy) => new(Severity.Error, location, cause, remedy);

    public static Problem Warning(Location location, string cause, string remedy) =>
        new(Severity.Warning, location, cause, remedy);

    public sealed override string ToString() =>
        $"{Location}: {(Severity == Severity.Error ? "error" : "warning")}: {Cause} {Remedy}".TrimEnd();
}
