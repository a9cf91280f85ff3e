using System.Text.Json;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_shows_the_cells_the_true_widths_and_the_work()
    {
        var result = await Tool.EvacSucceeds(
            folder.Root,
            "check",
            Checkout.PathOf("examples/clinic.yaml"),
            "--point",
            "1",
            "--set",
            "replications=7",
            "--json",
            "--picture",
            "out/plan.png");
        using var json = JsonDocument.Parse(result.Output);
        var (study, plan) = (json.RootElement.GetProperty("study"), json.RootElement.GetProperty("plan"));
        int Count(string name) => study.GetProperty(name).GetInt32();
        Assert.Equal((3, 7, 57), (Count("points"), Count("replications_max"), Count("people")));
        Assert.True(study.GetProperty("estimate_max_s").GetDouble() > 0);
        Assert.Contains(plan.GetProperty("exits").EnumerateArray(), exit =>
            exit.GetProperty("open").GetBoolean() && exit.GetProperty("width_m").GetDouble() == 1.2);
        Assert.Contains(plan.GetProperty("doors").EnumerateArray(), door => door.GetProperty("width_m").GetDouble() == 1.1);
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(folder.PathOf("out/plan.png"))[1..4]);
        Assert.Equal("", result.Errors);
    }

    [Fact]
    public async Task It_gives_the_least_time_and_the_sections_that_govern_it()
    {
        var path = Checkout.PathOf("tests/fixtures/true-plans/exit-behind-doorway/config.json");
        using var json = JsonDocument.Parse((await Tool.EvacSucceeds(folder.Root, "check", path, "--json")).Output);
        var (study, plan) = (json.RootElement.GetProperty("study"), json.RootElement.GetProperty("plan"));
        var section = Assert.Single(study.GetProperty("governing").EnumerateArray());
        Assert.Equal(80, study.GetProperty("least_time_s").GetDouble());
        Assert.Equal((1, 100), (section.GetProperty("width_m").GetDouble(), section.GetProperty("people").GetDouble()));
        Assert.Equal(80, Assert.Single(plan.GetProperty("zones").EnumerateArray()).GetProperty("area_m2").GetDouble());
        Assert.Contains("Least time: 80 s, for 100 people", (await Tool.EvacSucceeds(folder.Root, "check", path)).Output);
    }

    [Fact]
    public async Task A_published_model_is_shown_the_widths_of_its_cells()
    {
        var path = Checkout.PathOf("tests/fixtures/true-plans/density-undercounts/study.yaml");
        var result = await Tool.EvacSucceeds(folder.Root, "check", path, "--json", "--set", "model=floor-field");
        using var json = JsonDocument.Parse(result.Output);
        var exit = json.RootElement.GetProperty("plan").GetProperty("exits")[0];
        Assert.Equal(0.4 * exit.GetProperty("cells").GetInt32(), exit.GetProperty("width_m").GetDouble(), 6);
        Assert.Equal(JsonValueKind.Null, json.RootElement.GetProperty("study").GetProperty("least_time_s").ValueKind);
    }

    [Fact]
    public async Task A_study_with_errors_still_gets_its_picture_and_all_problems_at_once()
    {
        folder.Write("Salle d'été/plan à moi.map", "Étage 1\n###A###\n#.1.#@#\n#######\n");
        var study = folder.Write("Salle d'été/étude.yaml", "map: plan à moi.map\npeople: 99\nreplications: many\n");
        var result = await Tool.Evac(folder.Root, "check", study);
        Assert.Equal(2, result.ExitCode);
        Assert.StartsWith("###A###\n#.1.#@#\n#######\n", result.Output);
        Assert.All(
            [
                "moi.map:1: warning: 'Étage 1'",
                "moi.map:3: error: The person at row 2, column 6",
                "yaml:2: error: 99 people do not fit",
                "yaml:3: error:",
            ],
            problem => Assert.Contains(problem, result.Errors));
    }

    [Fact]
    public async Task A_large_plan_is_scaled_down_and_keeps_its_exit()
    {
        var rows = Enumerable.Repeat($"#{new string('.', 398)}#", 40)
            .Prepend("A".PadLeft(201, '#').PadRight(400, '#'))
            .Append(new string('#', 400));
        var result = await Tool.EvacSucceeds(
            folder.Root,
            "check",
            folder.Write("hall.map", string.Join('\n', rows)),
            "--set",
            "people=3");
        Assert.Equal("A".PadLeft(67, '#').PadRight(134, '#'), result.Output.Split('\n')[0]);
        Assert.Contains("3 × 3 cells", result.Output);
    }

    [Fact]
    public async Task The_picture_replaces_an_earlier_picture_but_never_a_plan()
    {
        var drawn = File.ReadAllBytes(Checkout.PathOf("examples/maps/gallery.png"));
        string[] check =
        [
            "check",
            folder.Write("plan.png", drawn),
            "--set",
            "map.scale=0.05",
            "--set",
            "people=3",
            "--set",
            "replications=1",
            "--picture",
        ];
        await Tool.EvacSucceeds(folder.Root, [.. check, "cells.png"]);
        await Tool.EvacSucceeds(folder.Root, [.. check, "cells.png"]);
        Assert.Equal(2, (await Tool.Evac(folder.Root, [.. check, "plan.png"])).ExitCode);
        Assert.Equal(drawn, File.ReadAllBytes(folder.PathOf("plan.png")));
    }
}
