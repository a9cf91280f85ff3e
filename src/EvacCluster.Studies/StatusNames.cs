using EvacCluster.Protocol;

namespace EvacCluster.Studies;

/// <summary>How statuses and stop reasons are spelt, in every file and table.</summary>
internal static class StatusNames
{
    public static string Of(ReplicationStatus status) => status switch
    {
        ReplicationStatus.Complete => "complete",
        ReplicationStatus.Fatal => "fatal",
        ReplicationStatus.Unfinished => "unfinished",
        _ => "failed",
    };

    public static string Of(StopReason reason) => reason switch
    {
        StopReason.Fixed => "fixed",
        StopReason.Precision => "precision",
        StopReason.Max => "max",
        StopReason.Failed => "failed",
        StopReason.Decided => "decided",
        StopReason.Skipped => "skipped",
        StopReason.Eliminated => "eliminated",
        StopReason.Selected => "selected",
        _ => "incomplete",
    };

    public static string Of(LimitVerdict verdict) => verdict switch
    {
        LimitVerdict.Pass => "pass",
        LimitVerdict.Fail => "fail",
        _ => "undecided",
    };

    public static string Of(SolveStatus status) => status switch
    {
        SolveStatus.Found => "found",
        SolveStatus.AllPass => "all_pass",
        SolveStatus.NonePass => "none_pass",
        SolveStatus.NotMonotone => "not_monotone",
        _ => "incomplete",
    };

    public static string Of(Estimate estimate) => estimate == Estimate.Mean ? "mean" : "p95";

    public static StopReason ToStopReason(string word) => word switch
    {
        "fixed" => StopReason.Fixed,
        "precision" => StopReason.Precision,
        "max" => StopReason.Max,
        "failed" => StopReason.Failed,
        "decided" => StopReason.Decided,
        "skipped" => StopReason.Skipped,
        "eliminated" => StopReason.Eliminated,
        "selected" => StopReason.Selected,
        _ => StopReason.Incomplete,
    };
}
