using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Tests.FloorField;

/// <summary>A width that the CPU lacks runs in software, so every width is tested everywhere.</summary>
public sealed class KernelTests
{
    public static TheoryData<int> Widths => [128, 256, 512];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Equals_the_scalar_rule_on_random_plans(int bits)
    {
        var random = new Random(bits);
        foreach (var map in Drawings.Seeded(150, mostCells: 2000))
        {
            var parameters = $"ks {Pick(0, 0.5, 3, 32, 33, 70, 1000)}, kd {Pick(0, 0, 0, 1, -2, 200, 1000, -1000)}, "
                + $"alpha {Pick(0, 0.3, 1)}, delta {Pick(0, 0.05, 0.3, 1)}, friction {Pick(0, 0.3, 1)}, "
                + $"neighbourhood {Pick(0, 1)}, distance {Pick(0, 1, 2)}";
            var scenario = Setup.Of("floor-field", map, parameters);
            var people = (int)(StartCells.Free(scenario.Grid).Length * new[] { 0, 0.01, 0.3, 0.7, 1 }[random.Next(5)]);
            AssertEqual(scenario with { People = people, MaxSteps = 40 }, bits, $"{parameters}\n{map}");
        }

        string Pick(params double[] values) => FormattableString.Invariant($"{values[random.Next(values.Length)]}");
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Equals_the_scalar_rule_to_the_end_of_a_run(int bits) =>
        AssertEqual(Setup.Of("floor-field", Checkout.Map("school"), "ks 2, kd 1, friction 0.3", people: 300), bits);

    [Theory]
    [MemberData(nameof(Widths))]
    public void Equals_the_scalar_rule_where_a_row_is_longer_than_a_word_of_blocks(int bits)
    {
        var row = string.Concat(Enumerable.Repeat(new string('.', 99) + "A", 400));
        var scenario = Setup.Of("floor-field", $"{row}|{row}|{row}", "kd 1, neighbourhood moore", people: 200);
        AssertEqual(scenario with { MaxSteps = 30 }, bits);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Equals_the_scalar_rule_without_exits_and_for_somebody_walled_in(int bits)
    {
        AssertEqual(Setup.Of("floor-field", "@..|.@.", "kd 1") with { DurationSteps = 20 }, bits);
        AssertEqual(Setup.Of("floor-field", "A.@#.@.", "kd 1") with { DurationSteps = 20 }, bits);
    }

    [Theory]
    [InlineData("")]
    [InlineData("kd 1, friction 0.3, neighbourhood moore")]
    public void A_step_allocates_nothing(string parameters)
    {
        var scenario = Setup.Of("floor-field", Checkout.Map("school"), parameters, people: 200);
        Runs.AssertStepsAllocateNothing(scenario.Model.Create(scenario));
        Runs.AssertStepsAllocateNothing(scenario.Model.CreateObservable(scenario));
    }

    private static void AssertEqual(Scenario scenario, int bits, string context = "")
    {
        var kernel = FloorFieldModel.Create(scenario, (VectorWidth)bits);

        // What an abandoned replication leaves behind must not show.
        kernel.Start(99);
        kernel.Step();
        kernel.Step();

        var (expected, found) = (Runs.Text(FloorFieldModel.Create(scenario, VectorWidth.None).Run(7)), Runs.Text(kernel.Run(7)));
        Assert.True(expected == found, $"{expected}\n{found}\n{context}");
    }
}
