using System.Text;
using static EvacCluster.Studies.Tests.Plans.FileMaker;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>
/// Small files that would expand past a limit are refused before they do. The benchmark suite times the same refusals.
/// </summary>
public sealed class LimitTests
{
    private static readonly Dictionary<string, (Func<byte[]> Content, string Options, string Error)> Files = new()
    {
        ["ragged.map"] = (() => Text(new string('#', 5000) + Repeat("\n#", 5000)), "", "limit is 16 million"),
        ["ragged.csv"] = (() => Text(Repeat("#,", 5000) + Repeat("\n#,#", 5000)), "", "limit is 16 million"),
        ["far.xlsx"] = (
            () => Workbook(("a", "<sheetData><row r='900000'><c r='XFD900000'><v>1</v></c></row></sheetData>")),
            "",
            "limit is 16 million"),
        ["packed.zip"] = (
            () => Zip([.. Enumerable.Repeat(new string(' ', 1 << 20), 65).Select((text, at) => ($"{at}.json", text))]),
            "",
            "limit is 64 MB"),
        ["header.npy"] = (() => Npy("<f8", "(99999999999, 99999999999)", []), "", "limit is 16 million"),
        ["short.npy"] = (() => Npy("<f8", "(4000, 4000)", [0]), "", "too short"),
        ["large.png"] = (() => Png(30_000, 30_000, []), "scale: 0.01", "limit is 64 MB"),
        ["packed.png"] = (() => Png(10, 10, new byte[10 << 20]), "scale: 0.01", "damaged"),
        ["scale.png"] = (() => PictureTests.Room(), "scale: 20", "not pixels per metre"),
        ["millimetres.wkt"] = (() => Text("POLYGON ((0 0, 50000 0, 50000 30000, 0 0))"), "", "give 'map.unit': mm"),
        ["deep.wkt"] = (() => Text(Repeat("GEOMETRYCOLLECTION (", 100_000)), "", "32 levels"),
        ["tangle.wkt"] = (
            () =>
                Text(
                    "POLYGON (("
                    + string.Join(", ", Enumerable.Range(0, 3000).Select(at => $"{at * 7919 % 101} {at * 104_729L % 103}"))
                    + "))"),
            "",
            "too much detail"),
        ["deep.scenario"] = (() => Text(Repeat("{\"a\":", 100_000)), "", "depth"),
        ["crowd.scenario"] = (() => Text(SimulatorFileTests.Vadere("\"spawnNumber\": 2000001")), "", "2 million"),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_limit_is_named_before_memory_is_spent(string name)
    {
        var (content, before) = (Files[name].Content(), GC.GetAllocatedBytesForCurrentThread());
        Assert.Contains(Files[name].Error, Refusal(name, content, Files[name].Options));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 30 << 20);
    }

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
