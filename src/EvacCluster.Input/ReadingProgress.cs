namespace EvacCluster.Input;

/// <summary>Shows how far one long reading has come, until it is disposed.</summary>
internal interface IReadingDisplay : IDisposable
{
    /// <param name="share">From 0 to 1.</param>
    void Show(double share);
}

/// <summary>How far one pass through a large file has come.</summary>
/// <param name="activity">A word such as "Reading".</param>
/// <param name="file">The file's name.</param>
/// <param name="total">The work in all, in any unit.</param>
internal sealed class ReadingProgress(string activity, string file, long total) : IDisposable
{
    private readonly IReadingDisplay? display = Display?.Invoke($"{activity} {Path.GetFileName(file)}");

    /// <summary>Makes a display with the given title. A process has one terminal, so the program sets this once.</summary>
    public static Func<string, IReadingDisplay>? Display { get; set; }

    public long Done { get; private set; }

    public void Advance(long amount)
    {
        Done += amount;
        display?.Show(Math.Min(1, Done / Math.Max(total, 1.0)));
    }

    public void Dispose() => display?.Dispose();
}
