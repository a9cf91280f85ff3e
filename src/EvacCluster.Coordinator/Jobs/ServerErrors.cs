using EvacCluster.Actors.Coordinating;
using EvacCluster.Input;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Coordinator.Jobs;

internal static class ServerErrors
{
    public static bool IsOfTheDisk(Exception failure) => failure is IOException or UnauthorizedAccessException or LedgerException;

    /// <summary>
    /// A failure that was foreseen explains itself. Any other is a bug, and is named with the place that threw it.
    /// </summary>
    public static string Describe(Exception failure) =>
        IsOfTheDisk(failure) || failure is InputException or StudySetAsideException
            ? failure.Message
            : $"{failure.GetType().Name}: {failure.Message} {failure.StackTrace?.Split('\n')[0].Trim()}".TrimEnd();
}
