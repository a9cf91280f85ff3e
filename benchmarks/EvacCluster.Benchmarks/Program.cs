using EvacCluster.Benchmarks;
using EvacCluster.Benchmarks.Cluster;
using EvacCluster.Benchmarks.Fitting;
using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Benchmarks.Plans;
using EvacCluster.Benchmarks.Smoke;
using EvacCluster.Benchmarks.Tools;

Suite[] suites =
[
    new("speed", "evac run with each model on one core, against the C++ baseline", SpeedSuite.Run),
    new("kernels", "The models alone, and at each vector width; cost and memory on large plans", KernelSuite.Run),
    new("uncertain", "A replication that draws a setting against a plain one", UncertainSuite.Run),
    new("smoke", "A replication in smoke against one in clear air; reading 2 GB of slices", SmokeSuite.Run),
    new("tower", "10,000 people in 50 storeys: time, its growth with the storeys, and memory", TowerSuite.Run),
    new("store", "Five million trivial replications, and a million points: start, rate and memory", StoreSuite.Run),
    new("plans", "Reading each plan format at ten times the usual size; refusing files past a limit", PlanSuite.Run),
    new("start", "A tiny study against an empty .NET program", StartSuite.Run),
    new("threads", "evac run on two threads, against a bare loop", ScalingSuites.Threads),
    new("nodes", "Two nodes over TLS against two local threads", ScalingSuites.Nodes),
    new("slots", "The coordinator with 1,000 simulated slots, and with 300 simulated nodes behind NAT", SlotSuite.Run),
    new("members", "As many real node processes as fit, and what their gossip costs", MemberSuite.Run),
];

if (args is [HugePlan.Command, var model])
{
    HugePlan.MeasureHere(model);
    return 0;
}

if (args is [Fit.Command, .. var numbers])
{
    return Fit.Run(numbers);
}

var chosen = Array.FindAll(suites, suite => args.Length == 0 || args[0] == "all" || args[0].Split(',').Contains(suite.Name));
if (chosen.Length == 0)
{
    Console.Error.WriteLine("Usage: EvacCluster.Benchmarks [all|SUITE,...] [WORD]...   Measures the rows that have every WORD.");
    Array.ForEach(suites, suite => Console.Error.WriteLine($"  {suite.Name,-10} {suite.Summary}"));
    Console.Error.WriteLine(
        $"Or: EvacCluster.Benchmarks {Fit.Command} [NUMBER]...   Fits the numbers of the calibrated model again.");
    return 2;
}

var scorecard = new Scorecard([.. args.Skip(1)]);
try
{
    Array.ForEach(chosen, suite => suite.Run(scorecard));
}
catch (BenchmarkException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

return scorecard.Conclude();
