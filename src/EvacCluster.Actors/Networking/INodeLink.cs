using Proto;

namespace EvacCluster.Actors.Networking;

/// <summary>An actor system that can talk to a coordinator, for one session.</summary>
internal interface INodeLink : IAsyncDisposable
{
    ActorSystem System { get; }

    /// <summary>False if it gave up waiting.</summary>
    Task<bool> TryStartAsync();
}
