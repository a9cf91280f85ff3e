using EvacCluster.Input;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Smoke;
using EvacCluster.Plans.Fds;
using static EvacCluster.Studies.Tests.Smoke.SmokyStudy;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.Studies.Tests.Smoke;

public sealed class FdsReadingTests : IDisposable
{
    private const string InRooms = Rooms + "smoke: {fds: fire.smv}\n";

    private static readonly Mesh Whole = new(0.2, 0, 8, 0, 4, 0, 3);
    private static readonly Slice Thin = new(Extinction, "1/m", (_, _, _, _) => 0.1);

    private readonly SmokyStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("aset/ASET_animation.smv", 5, 5, 60.04, 0.115746, 20.9987, 2)]
    [InlineData("aset/ASET_animation.smv", 15, 5, 120, 0.259837, double.NaN, 2)]
    [InlineData("aset/ASET_animation.smv", 29, 8.4, 120, 1.260742, double.NaN, 2)]
    [InlineData("room_fire/model.smv", 12.55, 7.05, 180, 0.389722, double.NaN, 2.05)]
    [InlineData("room_fire/model.smv", 17.55, 7.05, 180, 0.293415, double.NaN, 2.05)]
    public void Real_runs_give_the_values_that_other_readers_find(
        string name, double x, double y, double age, double extinction, double degrees, double height)
    {
        var path = Path.Combine(Environment.GetEnvironmentVariable("EVAC_SAMPLES") ?? "", "fds", name);
        Assert.SkipUnless(File.Exists(path), $"Set EVAC_SAMPLES to a folder with fds/{name}.");

        // The offset brings the sample to the site at x 1, y 1.
        var scenario =
            study.Scenario(FormattableString.Invariant($"{Rooms}smoke: {{fds: '{path}', offset: [{1 - x}, {1 - y}]}}"));
        float At(Func<SmokeTable, float[]> quantity) =>
            OnSites(scenario, quantity, age).MinBy(site => site.Place.DistanceTo(new(1, 1))).Value;

        Assert.Equal(extinction, At(table => table.Extinction), 0.001 * extinction);
        Assert.True(double.IsNaN(degrees) || Math.Abs(At(table => table.Temperature) - degrees) < 0.001 * degrees);
        Assert.Equal(height, scenario.Smoke!.Field!.Layers[0].Slices[0].Lowest);
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 2)]
    [InlineData(false, double.NaN)]
    [InlineData(true, double.NaN)]
    public void Each_site_gets_the_nearest_value_of_its_own_mesh(bool isAtCentres, double z)
    {
        static double Sloping(double x, double y, double z, double time) =>
            x - 100 + (10 * (y - 50)) + (z < 11.8 ? 99 : 0) + time;
        new FdsFiles(new(0.1, 105, 108, 50, 54, 10, 13), new(0.2, 100, 105, 52, 54, 10, 13), new(0.2, 100, 105, 50, 52, 10, 13))
        {
            Slices = [new(Extinction, "1/m", Sloping, z + 10, isAtCentres)],
        }.WriteTo(study.Folder.Root);

        var sites = OnSites(study.Scenario(InRooms, "smoke.offset=[-100, -50, -10]"), table => table.Extinction, age: 20);

        // A site that a wall cuts may have the air of a neighbouring square.
        Assert.All(sites, site => Assert.Equal(
            site.Place.X + (10 * site.Place.Y) + 20, site.Value,
                Math.Abs(site.Place.X - 4.1) < 0.4 ? 1.6 : isAtCentres ? 1.11 : 1e-4));
    }

    // FDS moves the wall to x 4, and gives the nodes on it the mean of both sides.
    [Theory]
    [InlineData(false, 0.5, true)]
    [InlineData(false, 1, true)]
    [InlineData(true, 0.5, true)]
    [InlineData(false, 0.1, false)]
    [InlineData(true, 0.1, false)]
    public void Smoke_does_not_leak_through_a_thin_wall(bool isAtCentres, double cell, bool isInFds)
    {
        var wall = isInFds ? 4 : 4.1;
        new FdsFiles(Whole with { Cell = cell })
        {
            Obstructions = isInFds ? [[4.1, 4.1, 0, 4, 0, 3]] : [],
            Slices = [new(Extinction, "1/m", (x, _, _, _) => x < wall ? 2 : x == wall ? 1 : 0, 2, isAtCentres)],
        }.WriteTo(study.Folder.Root);

        Assert.All(OnSites(study.Scenario(InRooms), table => table.Extinction, 0), site =>
            Assert.Equal(site.Place.X < 4.1 ? 2 : 0, site.Value));
    }

    [Theory]
    [InlineData(2, 1.8, false)]
    [InlineData(1, 0.6, false)]
    [InlineData(5, 2.8, true)]
    public void The_slice_nearest_to_the_height_is_taken_and_named(double height, double taken, bool warns)
    {
        var slice = Thin with { Values = (_, _, z, _) => z };
        new FdsFiles(Whole) { Slices = [slice with { Z = 0.6 }, slice with { Z = 2.8 }, slice with { Z = 1.8 }] }
            .WriteTo(study.Folder.Root);

        var read = study.Read(InRooms, $"smoke.height={height}");

        Assert.All(OnSites(read.PointAt(0).Scenario, table => table.Extinction, 0),
            site => Assert.Equal(taken, site.Value, 1e-5));
        Assert.Equal(taken, read.PointAt(0).Scenario.Smoke!.Field!.Layers[0].Slices.Single().Highest);
        Assert.Equal(warns, read.Warnings.Any(warning => warning.Cause.Contains("lies 2.8 m above", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("SOOT VISIBILITY", "m", 6, 0.5)]
    [InlineData("SOOT VISIBILITY", "m", 30, 0)]
    [InlineData("SOOT OPTICAL DENSITY", "1/m", 1, 2.302585)]
    public void Other_measures_of_smoke_become_extinction(string quantity, string unit, double value, double extinction)
    {
        new FdsFiles(Whole) { Slices = [new(quantity, unit, (_, _, _, _) => value)] }.WriteTo(study.Folder.Root);

        Assert.Equal(extinction, OnSites(study.Scenario(InRooms), table => table.Extinction, 0)[0].Value, 1e-6);
    }

    [Fact]
    public void Gases_in_slices_give_the_published_dose()
    {
        new FdsFiles(Whole)
        {
            Slices =
            [
                new(Monoxide, "mol/mol", (_, _, _, _) => 3241.86e-6),
                new("CARBON DIOXIDE VOLUME FRACTION", "mol/mol", (_, _, _, _) => 0.034306, IsAtCentres: true),
                new("OXYGEN VOLUME FRACTION", "mol/mol", (_, _, _, _) => 0.097727) { Times = [0, 30, 100] },
            ],
        }.WriteTo(study.Folder.Root);

        var run = study.Run(Rooms.Replace("people: 1", OnePersonAt(1, 500)) + "smoke: {fds: fire.smv}\nduration_steps: 1000");

        Assert.Equal(0.5994, run["fed_max"], 0.0006);
        Assert.Equal(double.NaN, run["heat_dose_max"]);
    }

    [Fact]
    public void Floor_and_quantities_without_data_are_named_and_give_no_zero()
    {
        new FdsFiles(Whole with { Bounds = [0, 4, 0, 4, 0, 3] }) { Slices = [Thin, new(Monoxide, "mol/mol", (_, _, _, _) => 0)] }
            .WriteTo(study.Folder.Root);
        var (text, beyond) =
            (study.Warnings(InRooms), study.Run(Rooms.Replace("people: 1", OnePersonAt(6)) + "smoke: {fds: fire.smv}"));

        Assert.Contains("No slice of extinction or gases covers 15.6 m² of the floor", text);
        Assert.Contains("no temperature, CO₂, O₂ or HCN", text);
        Assert.All((string[])["fed_max", "heat_dose_max", "exposed", "margin_s"], name => Assert.Equal(double.NaN, beyond[name]));
    }

    [Theory]
    [InlineData(Monoxide, 0, 0)]
    [InlineData("OXYGEN VOLUME FRACTION", 0.209, double.NaN)]
    public void A_dose_of_zero_needs_a_slice_of_carbon_monoxide(string gas, double fraction, double dose)
    {
        new FdsFiles(Whole) { Slices = [new(gas, "mol/mol", (_, _, _, _) => fraction)] }.WriteTo(study.Folder.Root);

        Assert.Equal(dose, study.Run(InRooms)["fed_max"]);
    }

    [Fact]
    public void A_file_that_is_cut_off_in_a_frame_ends_the_data_there()
    {
        new FdsFiles(Whole) { Slices = [Thin with { Values = (_, _, _, time) => time }] }.WriteTo(study.Folder.Root);
        Edit("fire_1_1.sf", bytes => bytes[..^9]);

        Assert.Contains(
            "'fire_1_1.sf' is cut off in the middle of a frame, so the fire is known only up to 50 s", study.Warnings(InRooms));
        Assert.Equal(50, OnSites(study.Scenario(InRooms), table => table.Extinction, 90)[0].Value);
    }

    [Fact]
    public void After_a_restart_the_later_frames_hold()
    {
        var written = 0;
        var numbered = Thin with { Values = (_, _, _, _) => written++ / 6, Z = 0 };
        new FdsFiles(new Mesh(4, 0, 8, 0, 4, 0, 4)) { Times = [0, 10, 20, 10, 30], Slices = [numbered] }
            .WriteTo(study.Folder.Root);
        study.Folder.Write("rooms.wkt", "POLYGON ((0 0, 8 0, 8 4, 0 4, 0 0))");

        var table = study.Scenario(InRooms).Smoke!.Field!.Table;

        Assert.Equal([0, 10, 30], table.Times);
        Assert.Equal([0, 3, 4], table.Extinction.Distinct());
    }

    [Fact]
    public void A_fire_that_is_too_large_keeps_frames_evenly_and_says_so()
    {
        new FdsFiles(Whole) { Times = [.. Enumerable.Range(0, 101).Select(time => (double)time)], Slices = [Thin] }
            .WriteTo(study.Folder.Root);
        var run = new FdsRun("fire.smv", default, new FolderFiles(study.Folder.Root));

        var table =
            FireReducer.Reduce(run, SmokePanel.AllOf(study.Scenario(Rooms).Plan, 0.4), new(2, default, 0), 6000).Table;

        Assert.Equal(Enumerable.Range(0, 26).Select(frame => 4.0 * frame), table.Times);
        Assert.Contains("26 of its 101 frames", run.Warnings.Single().Cause);
    }

    [Theory]
    [InlineData("no smv", "There is no file")]
    [InlineData("input", "This is the input of FDS")]
    [InlineData("short smv", "cut off or damaged")]
    [InlineData("no slice file", "'fire_2_1.sf', which is missing")]
    [InlineData("no slice files", "'fire_1_1.sf', 'fire_2_1.sf', which are missing")]
    [InlineData("empty", "cut off within its header")]
    [InlineData("foreign", "no slice file of FDS")]
    [InlineData("swapped", "holds 'TEMPERATURE'")]
    [InlineData("unit", "The unit of SOOT EXTINCTION COEFFICIENT is '1/ft'")]
    [InlineData("ppm", "is 1000 mol/mol, which it cannot be")]
    [InlineData("elsewhere", "do not overlap the plan's floor. They cover x 100 to 108")]
    [InlineData("velocity", "only VELOCITY")]
    public void Bad_files_get_a_clear_message(string fault, string message)
    {
        var first = fault switch
        {
            "unit" => Thin with { Unit = "1/ft" },
            "ppm" => new(Monoxide, "mol/mol", (_, _, _, _) => 1000),
            "velocity" => Thin with { Quantity = "VELOCITY" },
            _ => Thin,
        };
        new FdsFiles(new(0.5, 0, 4, 0, 4, 0, 3), new(0.5, 4, 8, 0, 4, 0, 3))
        {
            Slices = fault == "velocity" ? [first] : [first, new("TEMPERATURE", "C", (_, _, _, _) => 20)],
        }.WriteTo(study.Folder.Root);
        var lost = fault switch { "no smv" => "*.smv", "no slice file" => "*_2_1.sf", "no slice files" => "*_1.sf", _ => "none" };
        Array.ForEach(Directory.GetFiles(study.Folder.Root, lost), File.Delete);
        Edit("fire.smv",
            bytes => fault switch { "input" => [.. "&MESH IJK=1,1,1 /"u8], "short smv" => bytes[..200], _ => bytes });
        Edit("fire_1_1.sf", bytes => fault switch
        {
            "empty" => [],
            "foreign" => [.. "%PDF-1.7"u8, .. bytes],
            "swapped" => File.ReadAllBytes(study.Folder.PathOf("fire_1_2.sf")),
            _ => bytes,
        });

        Assert.Contains(message, study.Refusal(InRooms, $"smoke.offset=[{(fault == "elsewhere" ? 100 : 0)}, 0]"));
    }

    [Fact]
    public void An_smv_file_is_a_plan_with_its_doors_as_exits()
    {
        new FdsFiles(new(0.2, 0, 4, 0, 4, 0, 3), new(0.2, 4, 8, 0, 4, 0, 3))
        {
            // A wall with a door under a lintel, a wall of no thickness that shuts off a corner, and a carpet.
            Obstructions =
            [
                [2, 2.2, 0, 1, 0, 3], [2, 2.2, 2, 4, 0, 3], [2, 2.2, 1, 2, 2, 3],
                [6, 6, 0, 2, 0, 3], [6, 8, 2, 2, 0, 3],
                [0, 2, 0, 4, 0, 0.2],
            ],
            OpenVents = [[3.4, 4.6, 4, 4, 0, 2], [0, 0, 1, 3, 1, 2], [0, 8, 0, 4, 3, 3]],
        }.WriteTo(study.Folder.Root);

        var scenario = study.Scenario("map: fire.smv\npopulations: [{name: all, at: 'POINT (1 3)'}]");
        var sites = Terrain.SitesOf(scenario);

        Assert.Equal("vent-1", scenario.Plan.Exits.Single().Name);
        Assert.Equal(1.2, sites.Gates.All[0].Width, 1e-6);
        Assert.Equal(32 - 0.6 - 4, sites.Reach.FloorArea, 0.01);
        Assert.Equal(1, Run(scenario)["vent-1"]);
    }

    [Fact]
    public void An_upper_floor_has_its_slabs_for_floor_and_its_own_slice()
    {
        var slice = Thin with { Values = (_, _, z, _) => z };
        new FdsFiles(new Mesh(0.5, 0, 8, 0, 4, 0, 3), new Mesh(0.5, 0, 8, 0, 4, 3, 6))
        {
            Obstructions = [[0, 5, 0, 4, 2.5, 3]],
            OpenVents = [[0, 0, 1, 2, 3, 5], [8, 8, 1, 2, 0, 2]],
            Slices = [slice, slice with { Z = 5 }],
        }.WriteTo(study.Folder.Root);

        var scenario = study.Scenario("map: {file: fire.smv, z: 3}\npeople: 1\nsmoke: {fds: fire.smv}");

        Assert.Equal(20, Terrain.SitesOf(scenario).Reach.FloorArea, 0.01);
        Assert.Single(scenario.Plan.Exits);
        Assert.All(OnSites(scenario, table => table.Extinction, 0), site => Assert.Equal(5, site.Value));
    }

    /// <summary>EVAC_FUZZ_FACTOR multiplies the number of seeds.</summary>
    [Theory(Timeout = 600_000)]
    [InlineData("fire.smv", "rooms")]
    [InlineData("fire.smv", "itself")]
    [InlineData("fire_1_1.sf", "rooms")]
    public Task Damaged_files_give_a_run_or_an_input_error(string name, string plan) => Task.Run(() =>
    {
        string[] oddities =
            ["0", "-1", "1", "7", "2147483647", "1e308", "NaN", "", "\n", "&", "GRID", "\nOBST\n", "\nSLCF 1 &", "../", "\0"];
        new FdsFiles(new(1, 0, 4, 0, 4, 0, 3), new(1, 4, 8, 0, 4, 0, 3))
        {
            Obstructions = [[4, 4, 0, 3, 0, 3], [1, 2, 1, 2, 0, 3]],
            OpenVents = [[0, 0, 1, 2, 0, 2]],
            Slices = [Thin, new(Monoxide, "mol/mol", (_, _, _, _) => 1e-3, double.NaN, IsAtCentres: true)],
        }.WriteTo(study.Folder.Root);
        var sound = File.ReadAllBytes(study.Folder.PathOf(name));
        var words = System.Text.Encoding.Latin1.GetString(sound).Split(' ');
        var seeds = 100 * (int.TryParse(Environment.GetEnvironmentVariable("EVAC_FUZZ_FACTOR"), out var factor) ? factor : 1);
        var refused = 0;
        for (var seed = 0; seed < seeds; seed++)
        {
            TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
            var (random, bytes, garbled) = (new Random(seed), sound.ToArray(), words.ToArray());
            for (var change = random.Next(4); change >= 0; change--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
                garbled[random.Next(garbled.Length)] = oddities[random.Next(oddities.Length)];
            }

            study.Folder.Write(name, (seed % 4) switch
            {
                0 => sound[..random.Next(sound.Length)],
                1 => bytes,
                _ => name == "fire.smv" ? System.Text.Encoding.Latin1.GetBytes(string.Join(' ', garbled)) : bytes,
            });
            var failure = Record.Exception(() =>
                study.Run((plan == "rooms" ? Rooms : "map: fire.smv\npeople: 1\n") + "smoke: {fds: fire.smv}\nmax_steps: 50"));
            Assert.True(failure is null or InputException, $"Seed {seed}: {failure}");
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, seeds / 10, seeds - (seeds / 10));
    });

    private void Edit(string name, Func<byte[], byte[]> change)
    {
        if (File.Exists(study.Folder.PathOf(name)))
        {
            study.Folder.Write(name, change(File.ReadAllBytes(study.Folder.PathOf(name))));
        }
    }
}
