using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>Runs each replication on the kernel whose width a <see cref="WidthRace"/> names. All give the same bits.</summary>
internal sealed class KernelSimulation : Simulation
{
    private static readonly ConcurrentDictionary<string, WidthRace> Races = [];

    private readonly FloorFieldRule rule;
    private readonly WidthRace.Runner runner;
    private readonly int[] startCells;
    private (VectorWidth Width, IKernel Kernel) inUse;
    private (VectorWidth Width, IKernel? Kernel) spare;

    /// <param name="scenario">What is run.</param>
    /// <param name="race">By default the process's race for work of this kind.</param>
    public KernelSimulation(Scenario scenario, WidthRace? race = null)
        : base(scenario)
    {
        (rule, startCells) = (new FloorFieldRule(scenario.Parameters), new int[scenario.HeadCount]);
        var kind = $"{rule.DirectionCount} {rule.Kd == 0} {int.Log2(Grid.CellCount)} {int.Log2(scenario.HeadCount)}";
        runner = new WidthRace.Runner(race ?? Races.GetOrAdd(kind, _ => WidthRace.OnThisCpu()));
        inUse = (runner.Width, CreateKernel(runner.Width));
    }

    public override ReplicationOutcome Run(ulong seed, CancellationToken cancellation = default)
    {
        if (runner.Width != inUse.Width)
        {
            (inUse, spare) = ((runner.Width, spare.Kernel ?? CreateKernel(runner.Width)), inUse);
        }

        var start = Stopwatch.GetTimestamp();
        var outcome = base.Run(seed, cancellation);
        runner.Record(Stopwatch.GetElapsedTime(start).TotalSeconds, outcome.PersonSteps);
        return outcome;
    }

    protected override void Begin()
    {
        PlaceOnFloor(startCells);
        inUse.Kernel.Begin(startCells);
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Advance() => inUse.Kernel.Advance(Random(Purpose.Choice), Random(Purpose.Conflict));

    private IKernel CreateKernel(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => CreateKernel<Lanes512>(),
        VectorWidth.Bits256 => CreateKernel<Lanes256>(),
        _ => CreateKernel<Lanes128>(),
    };

    private IKernel CreateKernel<T>()
        where T : unmanaged, ILanes<T> => rule.DirectionCount == Directions.All
        ? new FloorFieldKernel<T, Moore>(Grid, rule, Tally, startCells.Length)
        : new FloorFieldKernel<T, VonNeumann>(Grid, rule, Tally, startCells.Length);
}
