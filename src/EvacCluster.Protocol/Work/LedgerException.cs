namespace EvacCluster.Protocol.Work;

/// <summary>The store cannot go on. The message gives the user the cause and the remedy.</summary>
internal sealed class LedgerException(string message, Exception? cause = null) : Exception(message, cause);
