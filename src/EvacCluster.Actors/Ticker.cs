using Proto;

namespace EvacCluster.Actors;

/// <summary>Sends itself to an actor at a steady pace, until it is disposed of.</summary>
internal sealed class Ticker : IDisposable
{
    private readonly Timer timer;

    public Ticker(IContext context, TimeSpan period)
    {
        var (root, actor) = (context.System.Root, context.Self);
        timer = new Timer(_ => root.Send(actor, this), null, period, period);
    }

    public void Dispose() => timer.Dispose();
}
