using System.Reflection;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.FloorField.Kernel;
using EvacCluster.Model.Tests.Rules;
using EvacCluster.Model.Vectors;
using static EvacCluster.Model.Vectors.VectorWidth;

namespace EvacCluster.Model.Tests.Simulations;

public sealed class WidthRaceTests
{
    [Theory]
    [InlineData(0.8, 256)]
    [InlineData(1.25, 512)]
    public void The_faster_width_wins_although_runs_differ_and_some_are_disturbed(double costOfNarrow, int winner)
    {
        var random = new Random(1);
        for (var trial = 0; trial < 50; trial++)
        {
            var race = new WidthRace(Bits512, Bits256);
            var runner = new WidthRace.Runner(race);
            for (var run = 0; run < 300; run++)
            {
                var (personSteps, disturbance) = (random.Next(1000, 2000), random.Next(10) == 0 ? 3 : 1);
                runner.Record(1e-5 * personSteps * disturbance * (runner.Width == Bits256 ? costOfNarrow : 1), personSteps);
            }

            Assert.Equal((true, (VectorWidth)winner), (race.IsOver, runner.Width));
            Assert.Equal((VectorWidth)winner, new WidthRace.Runner(race).Width);
        }
    }

    [Fact]
    public void A_short_study_never_compiles_the_second_width()
    {
        var runner = new WidthRace.Runner(new WidthRace(Bits512, Bits256, secondsBeforeStart: 2));

        Assert.All(Enumerable.Range(0, 19), _ =>
        {
            runner.Record(0.1, 1);
            Assert.Equal(Bits512, runner.Width);
        });
    }

    [Fact]
    public void Changing_the_width_between_replications_changes_no_result()
    {
        var scenario = Setup.Of("floor-field", Checkout.Map("three-exits"), "kd 1, friction 0.3", people: 60);
        var race = new WidthRace(Bits256, Bits128, secondsBeforeStart: 0);
        var (racing, plain) = (new KernelSimulation(scenario, race), FloorFieldModel.Create(scenario, None));

        for (var seed = 0UL; seed <= 2 * WidthRace.MostPairs; seed++)
        {
            Assert.Equal(Runs.Text(plain.Run(seed)), Runs.Text(racing.Run(seed)));
        }

        Assert.True(race.IsOver);
    }

    [Fact]
    public void No_hot_loop_can_be_inlined_into_a_profiled_caller()
    {
        const BindingFlags Declared = BindingFlags.DeclaredOnly
            | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        var hot = typeof(Compile).Assembly.GetTypes().SelectMany(type => type.GetMethods(Declared))
            .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization)).ToList();

        Assert.NotEmpty(hot);
        Assert.Empty(hot.Where(method => !method.MethodImplementationFlags.HasFlag(MethodImplAttributes.NoInlining))
            .Select(method => $"{method.DeclaringType!.Name}.{method.Name} needs Compile.HotLoop").ToList());
    }
}
