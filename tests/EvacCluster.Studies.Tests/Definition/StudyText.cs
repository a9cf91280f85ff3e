using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using Google.Protobuf;

namespace EvacCluster.Studies.Tests.Definition;

/// <summary>Reads a study from text, beside a few plans.</summary>
internal static class StudyText
{
    /// <summary>Three lines, so that what a test adds starts on line 4.</summary>
    public const string Start = "map: room.map\nmodel: floor-field\npeople: 5\n";

    private static readonly Dictionary<string, string> Maps = new()
    {
        ["room.map"] = "##A#B##\n#11...#\nN.....Y\n#.....#\n#....2#\n#######",
        ["hall.map"] = "#####A######\n" + string.Concat(Enumerable.Repeat("#..........#\n", 6)) + "############",
        ["drawn.map"] = "###\nA@#\n#.#\n###",
        ["closed.map"] = "####\n#..#\n####",
        ["pocket.map"] = "######\nA..#.#\n######",
        ["trapped.map"] = "######\nA..#.#\n#..#@#\n######",
        ["burning.map"] = "####\nA.*#\n#..#\n####",
        ["millimetres.wkt"] = "POLYGON ((0 0, 6000 0, 6000 4000, 0 4000, 0 0))",

        // Two rooms, drawn clockwise, with a partition from the lower wall and a long pillar.
        ["rooms.wkt"] =
            "POLYGON ((0 0, 0 4, 6.2 4, 6.2 0, 3.2 0, 3.2 2.6, 3 2.6, 3 0, 0 0), (4.2 1, 5 1, 5 3.1, 4.2 3.1, 4.2 1))",
        ["apart.wkt"] = "MULTIPOLYGON (((0 0, 5 0, 5 4, 0 4, 0 0)), ((5.2 0, 10.2 0, 10.2 4, 5.2 4, 5.2 0)))",
        ["codes.csv"] = "1,1,1,1\n2,0,0,1\n1,1,1,1",
        ["bend.map"] = "#####\nA#..#\n.#..#\n....#\n#####",
    };

    public static Study Read(string yaml, params string[] overrides) => StudyReader.Read(new StudyBundle
    {
        Entry = "study.yaml",
        Files = { Maps.Select(file => Bundled(file.Key, file.Value)), Bundled("study.yaml", yaml) },
        Overrides = { overrides },
    });

    public static List<StudyPoint> Points(string yaml, params string[] overrides)
    {
        var study = Read(yaml, overrides);
        return [.. Enumerable.Range(0, study.PointCount).Select(study.PointAt)];
    }

    public static IReadOnlyList<Problem> Refused(string yaml, params string[] overrides) =>
        Assert.Throws<InputException>(() => Read(yaml, overrides)).Problems;

    private static BundledFile Bundled(string name, string text) =>
        new() { Name = name, Content = ByteString.CopyFromUtf8(text) };
}
