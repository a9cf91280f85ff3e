using System.Diagnostics;
using System.Numerics;

namespace EvacCluster.Actors;

/// <summary>Spans, through .NET's own types: they cost nothing, and load nothing, while nobody listens.</summary>
internal static class Tracing
{
    public const string SourceName = "EvacCluster";

    private static readonly ActivitySource Source = new(SourceName);

    /// <summary>
    /// All of a study's first 256 leases, then 128 for each doubling: a million leases give under 2,000 traced ones.
    /// </summary>
    public static bool IsTraced(long leaseNumber) => leaseNumber % (1L << BitOperations.Log2((ulong)leaseNumber / 128)) == 0;

    public static Activity? StartRoot(string name) => Start(name, default);

    /// <summary>No span if the parent has none.</summary>
    public static Activity? StartChild(string name, string? traceparent) =>
        ActivityContext.TryParse(traceparent, null, out var parent) ? Start(name, parent) : null;

    /// <summary>Runs an action, such as writing a log entry, as part of a span.</summary>
    public static void Within(Activity? span, Action action)
    {
        Activity.Current = span;
        action();
        Activity.Current = null;
    }

    // An actor has many spans open at once, so none of them is the thread's current one.
    private static Activity? Start(string name, ActivityContext parent)
    {
        Activity.Current = null;
        var span = Source.StartActivity(name, ActivityKind.Internal, parent);
        Activity.Current = null;
        return span;
    }
}
