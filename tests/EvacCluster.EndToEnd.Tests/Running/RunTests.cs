using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;

namespace EvacCluster.EndToEnd.Tests.Running;

public sealed class RunTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public RunTests()
    {
        folder.Write("room.map", Checkout.Map("three-exits"));
        folder.Write("study.yaml", """
            map: room.map
            model: floor-field
            people: 200
            parameters: {kd: 1}
            sweep: {friction: [0, 0.3]}
            replications: 10
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_study_gives_a_table_and_every_file()
    {
        var result = await Tool.EvacSucceeds(folder.Root, "run", "study.yaml");

        Assert.StartsWith("study: 2 points, 20 runs", result.Output);
        Assert.Single(Regex.Matches(result.Errors, "not calibrated"));
        Assert.Equal(
            ["replications.csv", "report.html", "results.db", "summary.csv", "summary.pb"],
            Directory.GetFiles(folder.PathOf("results/study")).Select(Path.GetFileName)
                .Where(name => !name!.Contains("lock")).Order());
        var lines = File.ReadAllLines(folder.PathOf("results/study/replications.csv"));
        Assert.Equal(
            "point,point_id,case,set_friction,replication,seed,status,steps,time_s,people,evacuated,deaths,remaining,retentions,"
            + "person_steps,t25_s,t50_s,t75_s,exit_A,exit_B,exit_C",
            lines[0]);
        var meanSteps = lines[1..11].Average(line => int.Parse(line.Split(',')[7], CultureInfo.InvariantCulture));
        var summary = StudySummary.Parser.ParseFrom(File.ReadAllBytes(folder.PathOf("results/study/summary.pb")));
        Assert.Equal(meanSteps * 0.3, summary.Points[0].Time!.Mean, tolerance: 1e-9);
    }

    [Fact]
    public async Task Every_model_gives_the_same_bytes_for_any_threads_vector_width_and_locale()
    {
        folder.Write("platform.map", Checkout.Map("gate"));
        folder.Write("models.yaml", """
            map: room.map
            people: 60
            replications: 4
            cases:
              plain: {model: floor-field}
              trail: {model: floor-field, parameters: {kd: 1.5, friction: 0.3, neighbourhood: moore}}
              boson: {model: boson}
              sigma: {model: sigma-ca}
              routes: {model: route-change, parameters: {groups: 3}}
              burning: {model: attraction, fire: {origin: random}}
              metro: {model: metro, map: platform.map}
              calibrated: {populations: [{name: all, people: 60, premovement: {lognormal: {mean: 5, sd: 2}}}]}
            """);
        (string Threads, string Setting, string Value)[] variants =
        [
            ("1", "LC_ALL", "C"),
            ("2", "LC_ALL", "de_DE.UTF-8"),
            ("2", "DOTNET_EnableAVX512", "0"),
            ("1", "DOTNET_EnableAVX2", "0"),
            ("2", "DOTNET_EnableHWIntrinsic", "0"),
        ];

        foreach (var (index, (threads, setting, value)) in variants.Index())
        {
            using var run = new Tool(
                Tool.EvacPath,
                folder.Root,
                ["run", "models.yaml", "--out", $"out{index}", "--threads", threads, "--no-report"],
                new Dictionary<string, string> { [setting] = value });
            Assert.True((await run.Finish()).ExitCode == 0, run.Errors);
            Assert.Equal(Tables("out0"), Tables($"out{index}"));
        }
    }

    [Fact]
    public async Task Kills_at_random_moments_lose_nothing()
    {
        const int Runs = 4500;
        string[] Command(string into) => ["run", "study.yaml", "--set", $"replications={Runs / 2}", "--no-report", "--out", into];
        await Tool.EvacSucceeds(folder.Root, Command("whole"));

        var random = new Random(1);
        for (var kills = 0; kills < 4; kills++)
        {
            // The first falls into the making of the store, the others among commits.
            var (before, delay) = (Done("broken"), random.Next(40));
            using var run = Tool.StartEvac(folder.Root, [.. Command("broken"), "--threads", "1"]);
            await run.WaitUntil(
                () => kills == 0 ? File.Exists(folder.PathOf("broken/results.db")) : Done("broken") > before, "progress");
            await Task.Delay(delay);
            run.Signal("KILL");
            await run.Finish();
        }

        var stored = Done("broken");
        Assert.InRange(stored, 1, Runs - 1);
        var resumed = await Tool.EvacSucceeds(folder.Root, Command("broken"));

        Assert.Contains($"Ran {Runs - stored:N0} replication", resumed.Errors);
        Assert.Equal(Tables("whole"), Tables("broken"));
    }

    [Fact]
    public async Task A_folder_in_use_is_refused_and_an_interrupt_says_how_to_go_on()
    {
        using var first = Tool.StartEvac(folder.Root, "run", "study.yaml", "--set", "replications=10000000", "--threads", "1");
        await first.WaitUntil(() => Done("results/study") > 0, "a first result");

        var second = await Tool.Evac(folder.Root, "run", "study.yaml");
        first.Signal("INT");
        var interrupted = await first.Finish();
        var report = await Tool.EvacSucceeds(folder.Root, "report", "results/study");

        Assert.Equal(2, second.ExitCode);
        Assert.Contains("in use", second.Errors);
        Assert.Equal(130, interrupted.ExitCode);
        Assert.Contains("Run the same command to continue", interrupted.Errors);
        Assert.Contains("incomplete", report.Errors);
        Assert.Contains("This study is not finished", File.ReadAllText(folder.PathOf("results/study/report.html")));
    }

    [Fact]
    public async Task Only_what_is_new_is_run()
    {
        async Task<string> Run(params string[] more) =>
            (await Tool.EvacSucceeds(folder.Root, ["run", "study.yaml", "--no-report", .. more])).Errors;

        Assert.Contains("Ran 20 replications", await Run());
        var original = Tables("results/study");
        Assert.Contains("Ran 6 replications", await Run("--set", "replications=13"));
        Assert.Contains("Ran 10 replications", await Run("--set", "friction=[0, 0.1, 0.3]"));
        Assert.Contains("Ran 0 replications", await Run());
        Assert.Equal(original, Tables("results/study"));
    }

    [Theory]
    [InlineData(
        "--set peple=3", "--set: error: 'peple' is neither a key of a study nor a model parameter. Did you mean 'people'?")]
    [InlineData("--set people=1501", "1501 people do not fit: the floor that can reach an exit has room for 1500")]
    [InlineData("--set map=rom.map", "Did you mean 'room.map'?")]
    [InlineData("--thread 2", "See 'evac run --help'.")]
    public async Task Bad_input_exits_with_2_before_any_work(string arguments, string message)
    {
        var result = await Tool.Evac(folder.Root, ["run", "study.yaml", .. arguments.Split(' ')]);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Errors);
        Assert.DoesNotContain("   at ", result.Errors);
        Assert.False(Directory.Exists(folder.PathOf("results")));
    }

    [Fact]
    public async Task A_name_that_looks_like_a_path_stays_one_folder()
    {
        var result = await Tool.EvacSucceeds(folder.Root, "run", "study.yaml", "--set", "name=../x", "--no-report", "--json");

        Assert.Equal("../x", JsonDocument.Parse(result.Output).RootElement.GetProperty("name").GetString());
        Assert.True(File.Exists(folder.PathOf("results/_x/results.db")));
    }

    private string[] Tables(string results) =>
        [File.ReadAllText(folder.PathOf($"{results}/replications.csv")), File.ReadAllText(
            folder.PathOf($"{results}/summary.csv"))];

    private long Done(string results)
    {
        try
        {
            using var study = StoredStudy.Open(folder.PathOf(results));
            return study.Progress.Done;
        }
        catch (InputException)
        {
            return 0;
        }
    }
}
