namespace EvacCluster.Actors.Coordinating;

/// <summary>The study was stopped because it kills the processes that run it. What had finished is committed.</summary>
internal sealed class StudySetAsideException(string message) : Exception(message);
