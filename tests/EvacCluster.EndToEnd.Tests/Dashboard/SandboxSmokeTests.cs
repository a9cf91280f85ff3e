using System.Text;
using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.Input;
using EvacCluster.Studies.Definition;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxSmokeTests
{
    private const string TextMap = "map: {grid: \"########\\n#@..112A\\n########\"}\n";

    private const string Smoke = """
        smoke: {start: 12.5, avoid: false, zones: {1: {extinction: [[0, 0], [30, 0], [30, 1.5]], co: 900}, 2: {o2: 15}}}
        tenability: {visibility: 5}
        """;

    private const string Shapes = """
        map:
          file: room.wkt
          exits: {A: "LINESTRING (6 1, 6 2)"}
          zones: {1: "POLYGON ((0 0, 3 0, 3 4, 0 4, 0 0))", 2: "POLYGON ((3 0, 6 0, 6 4, 3 4, 3 0))"}
        people: 3

        """;

    [Theory]
    [InlineData(TextMap)]
    [InlineData(Shapes)]
    public void Smoke_by_zone_is_kept_and_said_not_to_be_drawn(string map)
    {
        using var folder = new ScratchFolder();
        string[] paths =
            [folder.Write("study.yaml", map + Smoke), folder.Write("room.wkt", "POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0))")];

        var opened = OpenedDraft.OfUpload([.. paths.Select(Uploaded)], point: 0);

        Assert.Equal(StudyReader.Load(paths[0], []).PointAt(0).Data.Smoke, opened.Draft.Read().PointAt(0).Data.Smoke);
        Assert.Contains(opened.Notes, note => note.Contains("is not drawn", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData]
    [InlineData("fire.smv")]
    [InlineData("fire.smv", "fire_1_1.sf")]
    public void A_fire_of_FDS_is_refused_whichever_of_its_files_are_chosen(params string[] names)
    {
        using var folder = new ScratchFolder();
        new FdsFiles(new Mesh(0.5, 0, 4, 0, 2, 0, 3)) { Slices = [new(Extinction, "1/m", (_, _, _, _) => 1)] }
            .WriteTo(folder.Root);
        var study = new InputFile("study.yaml", Encoding.UTF8.GetBytes(TextMap + "smoke: {fds: fire.smv}"));

        var refusal = Assert.Throws<InputException>(
            () => OpenedDraft.OfUpload([study, .. names.Select(name => Uploaded(folder.PathOf(name)))], point: 0));

        Assert.Contains("The sandbox cannot run a fire of FDS", refusal.Message);
    }

    private static InputFile Uploaded(string path) => new(Path.GetFileName(path), File.ReadAllBytes(path));
}
