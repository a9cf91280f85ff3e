using System.Diagnostics.Metrics;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Working;

namespace EvacCluster.Actors.Telemetry;

/// <summary>Every metric. All are read when somebody asks, so the work itself records nothing.</summary>
internal static class Instruments
{
    public static void ObserveCoordinator(Meter meter, Func<ClusterSnapshot> now)
    {
        void Total(string name, Func<ClusterTotals, long> value, string meaning) =>
            meter.CreateObservableCounter(name, () => value(now().Totals), description: meaning);

        void Gauge(string name, Func<ClusterSnapshot, double> value, string meaning) =>
            meter.CreateObservableGauge(name, () => value(now()), description: meaning);

        void EachStudy(string name, string? unit, Func<StudyStatus, double?> value, string meaning) =>
            meter.CreateObservableGauge(
                name,
                () => now().Studies.Where(study => value(study) is not null).Select(study =>
                    new Measurement<double>(value(study)!.Value, new("job_id", study.JobId), new("study", study.Name))),
                unit,
                meaning);

        Total("evac.replications.done", totals => totals.Done, "Replications stored, failed ones included");
        Total("evac.replications.failed", totals => totals.Failed, "Replications that threw three times");
        Total("evac.replications.repeated", totals => totals.Repeated, "Results that the store already had");
        Total("evac.person_steps", totals => totals.PersonSteps, "Person-steps simulated");
        Total("evac.leases.lost", totals => totals.LostLeases, "Leases that ended without a report");
        Gauge("evac.queue.depth", state => state.Studies.Sum(study => study.Remaining), "Replications not yet stored");
        Gauge("evac.person_steps.rate", state => state.Studies.Sum(study => study.PersonStepRate), "Person-steps per second");
        Gauge("evac.studies", state => state.Studies.Count, "Running studies");
        Gauge("evac.nodes", state => state.Nodes.Count(node => !node.IsLocal), "Live nodes");
        Gauge("evac.slots", state => state.Slots, "Worker threads, local and on nodes");
        EachStudy("evac.study.time_left", "s", study => study.TimeLeft?.TotalSeconds, "Time left at the present rate");
        EachStudy(
            "evac.study.progress",
            "1",
            study => (double)study.Progress.Done / Math.Max(1, study.Progress.Planned),
            "Share stored");
        meter.CreateObservableGauge(
            "evac.node.busy",
            () => now().Nodes.Select(node => new Measurement<double>(node.BusyShare, [new("node", node.Name)])),
            "1",
            "Share of the last second in which a node's threads had work");
    }

    public static void ObserveNode(Meter meter, NodeLoad load)
    {
        meter.CreateObservableGauge(
            "evac.worker.joined", () => load.IsJoined ? 1 : 0, description: "1 while this node has a coordinator");
        meter.CreateObservableGauge("evac.worker.busy", () => load.BusyShare, "1", "Share of the last second with work");
        meter.CreateObservableCounter("evac.worker.replications", () => load.Replications, description: "Replications run here");
    }
}
