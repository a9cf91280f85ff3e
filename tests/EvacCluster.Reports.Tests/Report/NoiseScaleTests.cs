using EvacCluster.Reports.Charts;

namespace EvacCluster.Reports.Tests.Report;

public class NoiseScaleTests
{
    [Fact]
    public void A_sweep_that_changes_nothing_has_one_colour()
    {
        var charts = ReportText.Of("""
            map: hall.map
            model: floor-field
            sweep: {ks: {from: 3, to: 3.2, count: 6}, kd: {from: 0, to: 0.05, count: 6}}
            people: 20
            replications: 10
            """).Section("sweep");

        Assert.Contains("All have one colour", charts);
    }

    [Fact]
    public void Values_within_noise_are_at_most_a_step_apart_and_far_ones_span_the_ramp()
    {
        var scale = NoiseScale.Of([100, 101, 200], noise: 4);

        Assert.All(Enumerable.Range(100, 97), value => Assert.InRange(scale.StepOf(value + 4) - scale.StepOf(value), 0, 1));
        Assert.True(scale.IsDark(200) && !scale.IsDark(101));
    }

    [Fact]
    public void Without_intervals_the_colours_begin_at_zero() => Assert.Equal(0, NoiseScale.Of([100, 101], double.NaN).Least);
}
