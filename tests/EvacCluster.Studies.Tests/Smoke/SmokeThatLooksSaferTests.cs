using EvacCluster.Model.Calibrated;
using static EvacCluster.Studies.Tests.Smoke.SmokyStudy;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.Studies.Tests.Smoke;

/// <summary>Ways in which a result could look safer than it is.</summary>
public sealed class SmokeThatLooksSaferTests : IDisposable
{
    private static readonly Mesh West = new(0.5, 0, 4, 0, 4, 0, 3);
    private static readonly Mesh East = new(0.5, 4, 8, 0, 4, 0, 3);
    private static readonly Slice Clear = new(Extinction, "1/m", (_, _, _, _) => 0);
    private static readonly Slice Oxygen = new("OXYGEN VOLUME FRACTION", "mol/mol", (_, _, _, _) => 0.209);

    private readonly SmokyStudy study = new();

    public void Dispose() => study.Dispose();

    // The walk takes 5 s. The last is the integral of T^3.4 / 3e9 from 20 to 120 °C in 600 s, and 5 s at 120 °C.
    [Theory]
    [InlineData("co: 1000", "fed_max", 605 / 1692.8)]
    [InlineData("co: [[500, 0], [500, 1000]]", "fed_max", 105 / 1692.8)]
    [InlineData("temperature: [[0, 20], [600, 120]]", "heat_dose_max", 0.6591)]
    public void Doses_count_from_the_start_of_the_fire(string air, string dose, double expected) => Assert.Equal(
        expected, study.Run($"{Corridor}{OnePersonAt(5)}smoke: {{start: 600, zones: {{all: {{{air}}}}}}}")[dose], 0.001);

    [Theory]
    [InlineData("", 1)]
    [InlineData(", arrival: 1", 0)]
    public void Whoever_was_there_may_be_incapacitated_before_the_alarm(string arrival, int deaths) => Assert.Equal(
        deaths,
        study.Run($"{Corridor}populations: [{{name: one, people: 1{arrival}}}]", "smoke.zones.all.co=1000", "smoke.start=1700")[
            "deaths"]);

    [Fact]
    public void Air_that_no_limit_applies_to_gives_no_margin()
    {
        var run = study.Run($"{Corridor}{OnePersonAt(5)}smoke: {{zones: {{all: {{co2: 5}}}}}}");

        Assert.Equal((double.NaN, double.NaN), (run["margin_s"], run["exposed"]));
    }

    [Theory]
    [InlineData("smoke.zones.all.co=0.001", "at most 0.001 ppm, which looks like another unit")]
    [InlineData("smoke.zones.all.o2=0.15", "fresh air has 20.9")]
    [InlineData("exits.W.refuge=true", "taken to be safe from the smoke")]
    public void What_may_mislead_draws_a_warning(string setting, string warning)
    {
        const string Smoky = Corridor + "people: 1\nsmoke: {zones: {all: {co: [[0, 0.5], [60, 900]]}}}";

        Assert.Contains(warning, study.Warnings(Smoky, setting));
        Assert.Single(study.Read(Smoky).Warnings);
    }

    [Fact]
    public void A_gap_in_one_gas_is_not_hidden_by_another()
    {
        var path = new FdsFiles(West, East) { Slices = [Oxygen, new(Monoxide, "mol/mol", (_, _, _, _) => 0.01)] }
            .WriteTo(study.Folder.Root);
        Assert.DoesNotContain("miss places", study.Warnings(Rooms + "smoke: {fds: fire.smv}"));

        // The last five lines are the eastern slice of CO.
        File.WriteAllLines(path, File.ReadAllLines(path)[..^5]);

        Assert.Contains("the slices of CO miss places", study.Warnings(Rooms + "smoke: {fds: fire.smv}"));
    }

    [Fact]
    public void Nobody_has_a_dose_of_0_from_a_fire_without_monoxide()
    {
        new FdsFiles(West, East) { Slices = [Oxygen] }.WriteTo(study.Folder.Root);
        var scenario = study.Scenario(Rooms + "smoke: {fds: fire.smv}");
        var simulation = (CalibratedSimulation)scenario.Model.Create(scenario);
        simulation.Run(1, TestContext.Current.CancellationToken);

        Assert.Null(simulation.Smoke!.DosesOf(0, 0).Fed);
    }

    [Fact]
    public void Each_fire_of_a_sweep_says_what_it_lacks()
    {
        new FdsFiles(West, East) { Slices = [Clear, Oxygen] }.WriteTo(study.Folder.Root, "most");
        new FdsFiles(West, East) { Slices = [Oxygen] }.WriteTo(study.Folder.Root, "least");

        Assert.Contains("visibility is not judged", study.Warnings(Rooms + "sweep: {smoke.fds: [most.smv, least.smv]}"));
    }

    [Fact]
    public void A_warning_that_every_case_repeats_does_not_crowd_out_another()
    {
        var cases = Enumerable.Range(1, 30)
            .Select(n => $"  c{n}: {{smoke: {{zones: {{all: {{co: {(n < 30 ? "9" : ".5")}}}}}}}}}\n");

        Assert.Contains("looks like another unit", study.Warnings($"{Corridor}people: 1\ncases:\n{string.Concat(cases)}"));
    }
}
