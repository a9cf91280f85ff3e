using System.Text;
using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Model.Plans;
using static EvacCluster.Studies.Tests.Plans.FileMaker;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>Damaged files end in a sound plan or an input error. EVAC_FUZZ_FACTOR multiplies the number of seeds.</summary>
public sealed partial class FuzzTests
{
    private const string Codes = "Title\n2,3,3,2,2\n2,0,1,0,2\n2,4,0,0,3\n2,2,2,2,2";
    private const string Shapes =
        "exits: {A: 'LINESTRING (0 1, 0 2)', B: 'POLYGON ((10 1, 12 1, 12 2, 10 1))'}, "
        + "zones: {1: 'POLYGON ((1 1, 5 1, 5 5, 1 1))'}";

    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("EVAC_FUZZ_FACTOR"), out var factor)
        ? 100 * factor
        : 100;

    private static readonly string[] Oddities =
    [
        "0",
        "-1",
        "0.2",
        "1e-9",
        "3",
        "12",
        "1e7",
        "1e308",
        "NaN",
        "null",
        "[]",
        "{}",
        "\"\"",
        "\"\\ud800\"",
        "true",
        "",
        "\n",
        "\t",
        "\"",
        ",",
        "(",
        "é",
        "EMPTY",
    ];

    private static readonly Dictionary<string, (Func<Random, byte[]> Make, string Options)> Formats = new()
    {
        ["a.map"] = (random => Damage(Text("Hall\n##AA#\n#. @#\n#.1*#\n#####\n"), random), ""),
        ["a.csv"] = (random => Text(Garble(Codes, random)), "legend: floorfieldmodel"),
        ["a.txt"] = (random => Text(Garble("name\n4 3\n1 1\n1 1 1 1\n1 2 3 1\n1 1 1 1\nnote", random)), ""),
        ["a.npy"] = (random => Damage(Npy("<i2", "(2, 3)", [2, 0, 3, 0, 2, 0, 0, 0, 1, 0, 2, 0]), random), ""),
        ["bytes.xlsx"] = (random => Damage(Workbook(("a", Sheet(Codes))), random), "legend: floorfieldmodel"),
        ["cells.xlsx"] = (
            random =>
                Workbook(
                    ("a", Garble(Sheet(Codes, "<mergeCells><mergeCell ref='A5:E5'/></mergeCells>"), random)),
                    ("b", Sheet(Garble(Codes, random)))),
            "legend: rooms"),
        ["a.wkt"] = (random => Text(Garble(SimulatorFileTests.Hall, random)), Shapes),
        ["scribble.wkt"] = (
            random =>
                Text(
                    "POLYGON (("
                    + string.Join(", ", Enumerable.Range(0, 12).Select(_ => $"{random.Next(60) / 5.0} {random.Next(30) / 5.0}"))
                    + "))"),
            ""),
        ["bytes.zip"] = (
            random => Damage(Zip(("config.json", SimulatorFileTests.Config), ("geometry.wkt", SimulatorFileTests.Hall)), random),
            ""),
        ["values.zip"] = (
            random => Zip(("config.json", Garble(SimulatorFileTests.Config, random)), ("geometry.wkt", SimulatorFileTests.Hall)),
            ""),
        ["a.scenario"] = (random => Text(Garble(SimulatorFileTests.Vadere(), random)), ""),
        ["bytes.png"] = (random => Damage(Png(12, 12, (x, y) => x * y % 11 == 0 ? 0xffu : 0xffffffff), random), "scale: 0.2"),
        ["noise.png"] = (random => Png(30, 20, (_, _) => random.Next(12) switch
                    {
                        0 or 1 => 0xffu,
                        2 => (uint)random.NextInt64(),
                        _ => 0xffffffff,
                    }), "scale: 0.1, legend: {blue: person, red: 1}"),
    };

    public static TheoryData<string> Names => [.. Formats.Keys];

    [Theory(Timeout = 600_000)]
    [MemberData(nameof(Names))]
    public Task A_damaged_file_gives_a_plan_or_an_input_error(string name) => Task.Run(() =>
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
            var content = Formats[name].Make(new Random(seed));
            var failure = Record.Exception(() => AssertSound(PlanText.Read(name, content, Formats[name].Options).Plan));
            Assert.True(failure is null or InputException, $"Seed {seed}: {failure}");
        }
    });

    private static void AssertSound(Plan plan)
    {
        Assert.Equal(plan.Width * plan.Height, plan.Cells.Length);
        Assert.Equal(plan.Cells.Count(kind => kind == CellKind.Exit), plan.Exits.Sum(exit => exit.Cells.Length));
        Assert.DoesNotContain(plan.People.Concat(plan.Zones.SelectMany(zone => zone.Cells)), cell =>
            plan.Cells[cell] < CellKind.Floor);
    }

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Damage(byte[] content, Random random)
    {
        for (var change = random.Next(1, 4); change > 0; change--)
        {
            var at = random.Next(content.Length);
            content = random.Next(5) switch
            {
                0 => content[..(at + 1)],
                1 => [.. content[..at], .. content[random.Next(content.Length)..]],
                2 => [.. content[..at], (byte)random.Next(256), .. content[(at + 1)..]],
                _ => [.. content[..at], content[random.Next(content.Length)], .. content[(at + 1)..]],
            };
        }

        return content;
    }

    // Swapping whole values keeps most files well-formed, and so gets past the parsers.
    private static string Garble(string text, Random random)
    {
        for (var change = random.Next(1, 4); change > 0; change--)
        {
            var values = Value().Matches(text);
            var (value, other) = (values[random.Next(values.Count)], values[random.Next(values.Count)]);
            text =
                text[..value.Index]
                + (random.Next(3) == 0 ? other.Value : Oddities[random.Next(Oddities.Length)])
                + text[(value.Index + value.Length)..];
        }

        return text;
    }

    [GeneratedRegex("""-?[0-9][0-9.]*|\[[^\[\]]*\]|(?<=: )\{[^{}]*\}|"\w+"|true|false""")]
    private static partial Regex Value();
}
