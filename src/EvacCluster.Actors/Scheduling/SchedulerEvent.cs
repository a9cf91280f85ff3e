namespace EvacCluster.Actors.Scheduling;

/// <summary>A decision of the scheduler that people should hear of.</summary>
internal abstract record SchedulerEvent;

/// <summary>The node gets no work for a while, because others ran what failed on it.</summary>
internal sealed record NodeSetAside(string NodeId, string LastError, TimeSpan Duration) : SchedulerEvent;

/// <summary>The node ran out of memory, and now runs the study on so many threads, which may be none.</summary>
internal sealed record NodeRanOutOfMemory(string NodeId, ulong Study, int Threads) : SchedulerEvent;

/// <summary>There are workers, and none has the memory that the study needs; or that has ended.</summary>
internal sealed record StudyLacksMemory(ulong Study, long BytesEach, bool IsLacking) : SchedulerEvent;

/// <summary>The study is being stopped, because one node after another died while it ran the same work.</summary>
internal sealed record StudyKillsNodes(ulong Study, string PointId, int Deaths) : SchedulerEvent;
