using EvacCluster.Model.Calibrated.Exposure;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Smoke;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.Studies.Tests.Smoke;

public sealed class SmokeOnStoreysTests : IDisposable
{
    private const string TwoStairs = """
        map:
          storeys:
            ground: {file: corridor.wkt, elevation: 0}
            upper: {file: corridor.wkt, elevation: 3}
          stairs:
            west: {door: "LINESTRING (0 0.5, 0 1.5)", width: 1.2, exit: {width: 1}}
            east: {door: "LINESTRING (40 0.5, 40 1.5)", width: 1.2, exit: {width: 1}}
        populations: [{name: one, storey: upper, at: "POINT (30 1)", speed: 1, stair_speed: {down: 0.5, up: 0.5}}]

        """;

    private readonly SmokyStudy study = new();

    public void Dispose() => study.Dispose();

    // The building lies askew, so each storey is turned on the sheet.
    [Fact]
    public void Each_storey_takes_its_own_slice_at_its_true_place()
    {
        study.Folder.Write("askew.wkt", "POLYGON ((0 0, 8 6, 5 10, -3 4, 0 0))");
        new FdsFiles(new Mesh(0.1, -4, 9, -1, 11, 0, 9))
        {
            Times = [0],
            Slices = [.. ((double[])[2, 4.8]).Select(z => new Slice(Extinction, "1/m", (x, y, at, _) => (100 * at) + x + y, z))],
        }.WriteTo(study.Folder.Root);
        var read = study.Read("""
            map:
              storeys:
                ground: {file: askew.wkt, elevation: 0}
                upper: {file: askew.wkt, elevation: 3, repeat: 2, every: 3}
              stairs: {main: {door: "LINESTRING (0.8 0.6, 1.6 1.2)", width: 1.2, exit: {width: 1}}}
            people: 3
            smoke: {fds: fire.smv}
            """);
        var scenario = read.PointAt(0).Scenario;
        var (sites, smoke) = (Terrain.SitesOf(scenario), SiteSmoke.Of(scenario));

        Assert.All(sites.Layout.Sites.Where(site => sites.PlaceOf(site).Stair < 0), site =>
        {
            var (place, value) = (sites.PlaceOf(site), SmokeTable.ValueOf(smoke.Table.Extinction, smoke.ColumnOf[site], default));
            Assert.Equal(((double[])[200, 480, double.NaN])[place.Storey] + place.Point.X + place.Point.Y, value, 0.8);
        });
        Assert.Contains(
            read.Warnings, warning => warning.Cause.StartsWith("No slice of extinction covers", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("smoke: none", "east")]
    [InlineData("smoke: {zones: {east: {extinction: 1}}}", "west")]
    [InlineData("smoke: {zones: {east: {extinction: 1}}}\nevents: [{at: 1, close: west}]", "east")]
    public void People_take_another_stair_than_a_smoky_one_while_that_is_open(string settings, string stair) =>
        Assert.Equal(1, study.Run(TwoStairs + settings)[stair]);

    /// <summary>EVAC_FUZZ_FACTOR multiplies the number of seeds.</summary>
    [Fact]
    public void In_any_smoke_everybody_gets_out_or_falls_and_the_columns_agree()
    {
        var seeds = 8 * (int.TryParse(Environment.GetEnvironmentVariable("EVAC_FUZZ_FACTOR"), out var factor) ? factor : 1);
        for (var seed = 0; seed < seeds; seed++)
        {
            var random = new Random(seed);
            var (x, y, speed, heat) = (random.Next(40), random.Next(3), 0.1 + random.NextDouble(), random.Next(400));
            double Smoke(double atX, double atY, double z, double time) =>
                Math.Clamp((speed * time) - Math.Abs(atX - x) - (9 * Math.Abs(atY - y)) - z, 0, 5) / 5;
            new FdsFiles(new Mesh(0.5, -10, 50, -2, 4, 0, 6))
            {
                Times = [0, 15, 30, 60, 120],
                Slices =
                [
                    new(Extinction, "1/m", (atX, atY, z, time) => 8 * Smoke(atX, atY, z, time), double.NaN),
                    new("TEMPERATURE", "C", (atX, atY, z, time) => 20 + (heat * Smoke(atX, atY, z, time)), double.NaN),
                ],
            }.WriteTo(study.Folder.Root);

            var run = study.Run(
                TwoStairs + "smoke: {fds: fire.smv}\nmax_steps: 30000\nevents: [{at: 10, close: west}, {at: 40, open: west}]",
                "populations=[{name: all, people_per_storey: 60, premovement: {uniform: [0, 30]}}]");

            Assert.Equal((seed, 120), (seed, run["west"] + run["east"] + run["deaths"]));
            Assert.Equal((seed, run["margin_s"] < 0), (seed, run["exposed"] > 0));
            Assert.Equal((seed, run["deaths"] > 0), (seed, run["heat_dose_max"] == 1));
        }
    }

    [Fact]
    public void Smoke_slows_people_on_steps_as_on_the_level()
    {
        const string Smoke =
            "smoke: {zones: {upper: {extinction: 3}, east: {extinction: 3}, west: {extinction: 3}}, avoid: false}";

        Assert.Equal(0.758, study.Run(TwoStairs)["seconds"] / study.Run(TwoStairs + Smoke)["seconds"], 0.015);
    }
}
