using System.Net;
using System.Net.Http.Json;
using System.Text;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.Input;
using EvacCluster.Studies.Definition;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxRuleTests
{
    private static readonly Draft Room = new("room", "floor-field", [], "2", "1", "1", "", ["#####", "#...A", "#####"]);

    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [Fact]
    public void A_case_keeps_its_name()
    {
        var original = StudyReader.Read(Examples.BundleOf("exit-layouts"));
        var name = original.PointAt(1).Case;

        var sent = OpenedDraft.OfExample("exit-layouts", point: 1).Draft.Read();

        Assert.NotEmpty(name);
        Assert.Equal((1, name), (sent.PointCount, sent.PointAt(0).Case));
        Assert.StartsWith($"{original.Name} ({name}", sent.Name);
    }

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void Every_example_opens_with_its_people_and_parameters(string name)
    {
        var original = StudyReader.Read(Examples.BundleOf(name)).PointAt(0).Scenario;

        var opened = OpenedDraft.OfExample(name, point: 0).Draft.Read().PointAt(0).Scenario;

        Assert.Equal((original.Model, original.HeadCount, original.Fire), (opened.Model, opened.HeadCount, opened.Fire));
        Assert.Equal(original.Parameters.All, opened.Parameters.All);
        Assert.Equal(original.Grid.Solid, opened.Grid.Solid);
    }

    [Fact]
    public void A_study_keeps_all_its_settings_in_the_sandbox()
    {
        var file = new InputFile("study.yaml", Encoding.UTF8.GetBytes("""
            map: {grid: "##########\n#11.3.22.A\n#11.#.22.B\n#%:.#....#\n##########"}
            parameters: {preset: laboratory, specific_flow: 1.25}
            fire: {spread: 0.02, origin: random}
            max_steps: 900
            exits: {A: {width: 0.7, max_flow: 1.1, familiarity: 2}}
            zones: {2: {speed_factor: 0.5, measure: true}}
            doors: {3: {width: 0.5}}
            populations:
              - {name: "a: b, {c}", people: 2, zone: 1, exit: A, speed: {mean: 1.2, sd: 0.1, max: 2},
                  premovement: {uniform: [1, 3]}}
              - {name: rest, people: 3, speed: 1.1, premovement: {lognormal: {mean: 4, sd: 2, min: 1}}}
              - {name: late, people: 1, arrival: {uniform: [1, 5]}}
              - {name: placed, at: "MULTIPOINT ((2.31 0.57))"}
            """));
        using var folder = new ScratchFolder();

        var opened = OpenedDraft.OfUpload([file], point: 0);

        Assert.Empty(opened.Notes);
        Assert.Equal(StudyReader.Load(folder.Write(file.Name, file.Content), []).PointAt(0).Data,
            opened.Draft.Read().PointAt(0).Data);
    }

    [Fact]
    public void A_draft_opens_no_file()
    {
        using var folder = new ScratchFolder();
        var draft = Room with { More = $"cases: {{other: {{map: '{folder.Write("private.map", "####\n#..A\n####")}'}}}}" };

        Assert.Contains("came without its file", Assert.Throws<InputException>(draft.Read).Message);
    }

    [Fact]
    public async Task Plans_crowds_and_requests_are_limited()
    {
        await using var server = await StagedDashboard.Start();
        async Task<string> ErrorOf(Draft draft) => $"{(await server.Sandbox("start", Start(draft))).GetProperty("errors")[0]}";
        string[] Hall(int side) => [.. Enumerable.Repeat(new string('.', side - 1) + "A", side)];

        Assert.Contains("251,001 cells; the sandbox takes 250,000", await ErrorOf(Room with { Rows = Hall(501) }));
        Assert.Contains(
            "20,001 people; the sandbox takes 20,000", await ErrorOf(Room with { Rows = Hall(150), People = "20001" }));

        using var large = new HttpRequestMessage(HttpMethod.Post, "api/sandbox/open")
        {
            Content = new ByteArrayContent(new byte[PageJson.LargestRequest + 1]),
            Headers = { ExpectContinue = true },
        };
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await server.Client.SendAsync(large)).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest,
            (await server.Client.PostAsJsonAsync("api/sandbox/start", new { Draft = 1 })).StatusCode);

        var run = (await server.Sandbox("start", Start(Room with { Model = "attraction" }))).GetProperty("id").GetString();
        var outside = await server.Client.PostAsJsonAsync(
            "api/sandbox/move", new { Run = run, Move = new StepRequest(1, [15], [], "") });
        Assert.Equal(HttpStatusCode.BadRequest, outside.StatusCode);
    }

    [Fact]
    public async Task Open_runs_are_limited_but_a_page_can_always_replace_its_own()
    {
        await using var server = await StagedDashboard.Start();
        string? last = null;
        for (var run = 0; run < SandboxLimits.OpenRuns; run++)
        {
            last = (await server.Sandbox("start", Start(Room))).GetProperty("id").GetString();
        }

        Assert.Equal(HttpStatusCode.TooManyRequests,
            (await server.Client.PostAsJsonAsync("api/sandbox/start", Start(Room))).StatusCode);
        last = (await server.Sandbox("start", Start(Room, last))).GetProperty("id").GetString();
        await server.Sandbox("close", last!);
        await server.Sandbox("start", Start(Room));
    }

    [Fact]
    public void The_run_that_has_been_idle_longest_gives_way()
    {
        var (clock, run) = (new HandClock(), new SandboxRun(Room.Read()));
        var runs = new OpenRuns(clock);
        var ids = Enumerable.Range(0, SandboxLimits.OpenRuns).Select(_ => runs.Open(() => run)).ToList();
        clock.Now += SandboxLimits.Idleness;
        ids.Where(id => id != ids[3]).ToList().ForEach(id => runs.Use(id));

        runs.Open(() => run);

        Assert.Equal(404, Assert.Throws<RefusedRequest>(() => runs.Use(ids[3])).Status);
        Assert.Equal(429, Assert.Throws<RefusedRequest>(() => runs.Open(() => run)).Status);
    }

    private static object Start(Draft draft, string? replaces = null) => new { Draft = draft, Replaces = replaces, Layer = "" };

    private sealed class HandClock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
