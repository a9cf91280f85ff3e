using System.Text;
using EvacCluster.Studies.Tests.Plans;

namespace EvacCluster.Benchmarks.Plans;

/// <summary>A plan's file, and the other keys of <c>map</c> as YAML.</summary>
internal sealed record PlanFile(string Name, byte[] Content, string Options = "");

/// <summary>One building in every format: a square of rooms, each 4 m a side with a door in every inner wall.</summary>
internal static class PlanFiles
{
    private const int RoomCells = 10;
    private const string Legend = "legend: floorfieldmodel";

    public static IEnumerable<(string Format, Func<int, PlanFile> OfRoomsASide)> Buildings =>
    [
            ("text map", rooms => new("a.map", Text(Rows(rooms, "", code => ".@#A"[code])))),
            ("CSV", rooms => new("a.csv", Text(Rows(rooms, ",", code => code)), Legend)),
            ("xlsx", rooms => new("a.xlsx", FileMaker.Workbook(("a", FileMaker.Sheet(Rows(rooms, ",", code => code)))), Legend)),
            ("npy", rooms =>
                new(
                    "a.npy",
                    FileMaker.Npy(
                        "|u1",
                        $"({Side(rooms)}, {Side(rooms)})",
                        Rows(rooms, "", code => code).Where(char.IsDigit).Select(code => (byte)(code - '0'))))),
            ("WKT", Drawn),
            ("DXF", rooms => new("a.dxf", Text(Dxf(rooms)), "layers: {walls: W}, exits: {A: 'LINESTRING (0 1, 0 2)'}")),
            ("IFC", rooms => new("a.ifc", Text(Ifc(rooms)))),
            ("JuPedSim", rooms => new("a.zip", FileMaker.Zip(("geometry.wkt", Wkt(rooms)), ("config.json", JuPedSim(rooms))))),
            ("Vadere", rooms => new("a.scenario", Text(Vadere(rooms)))),
            ("PNG", rooms =>
                new("a.png", FileMaker.Png(4 * Side(rooms), 4 * Side(rooms), (x, y) => Code(x / 4, y / 4, rooms) switch
                        {
                            2 => 0xff,
                            3 => 0x00a000ff,
                            _ => 0xffffffff,
                        }), "scale: 0.1")),
        ];

    /// <summary>Files of at most 64 MB that are past a limit, each as dear to refuse as we could make it.</summary>
    public static IEnumerable<(string What, Func<PlanFile> Make)> PastLimits =>
    [
            ("text map of 60 million cells", () => new("a.map", Text(Repeat(new string('.', 6000) + "\n", 10_000)))),
            ("text map of 30 million lines", () => new("a.map", Text(Repeat("#\n", 30_000_000)))),
            ("CSV of 30 million cells", () => new("a.csv", Text(Repeat(Repeat("0,", 6000) + "\n", 5000)), Legend)),
            ("30 million numbers between blanks", () => new("a.txt", Text(Repeat(Repeat("0 ", 6000) + "\n", 5000)), Legend)),
            ("zip that unpacks to 70 MB", () => new("a.zip", FileMaker.Zip(("config.json", new string(' ', 70 << 20))))),
            ("xlsx with a far cell", () =>
                new(
                    "a.xlsx",
                    FileMaker.Workbook(("a", "<sheetData><row r='900000'><c r='XFD900000'><v>1</v></c></row></sheetData>")))),
            ("npy header of 10^10 cells", () => new("a.npy", FileMaker.Npy("<f8", "(100000, 100000)", []))),
            ("PNG of 900 million pixels", () => new("a.png", FileMaker.Png(30_000, 30_000, []), "scale: 0.01")),
            ("WKT in millimetres", () => new("a.wkt", Text("POLYGON ((0 0, 50000 0, 50000 30000, 0 0))"))),
        ];

    public static PlanFile Drawn(int rooms) => new("a.wkt", Text(Wkt(rooms)), "exits: {A: 'LINESTRING (0 1, 0 2)'}");

    private static string Ifc(int rooms)
    {
        var model = new IfcFileMaker();
        model.Storey("Ground", 0);
        model.Slab(IfcFileMaker.Box(-0.1, -0.1, (4 * rooms) + 0.1, (4 * rooms) + 0.1));
        for (var line = 0; line <= 4 * rooms; line += 4)
        {
            for (var at = 0; at < 4 * rooms; at += 4)
            {
                var (upright, across) = (model.Wall(line, at - 0.1, line, at + 4.1), model.Wall(at, line, at + 4, line));
                var isInner = line > 0 && line < 4 * rooms;
                _ = isInner || line + at == 0 ? model.Door("Door", upright, line, at + 1.5, line, at + 2.5) : "";
                _ = isInner ? model.Door("Door", across, at + 1.5, line, at + 2.5, line) : "";
                _ = line > 0 ? model.Space("Room", IfcFileMaker.Box(at + 0.1, line - 3.9, at + 3.9, line - 0.1)) : "";
            }
        }

        return model.Text;
    }

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    private static int Side(int rooms) => (rooms * RoomCells) + 1;

    private static int Code(int x, int y, int rooms)
    {
        var isOuter = x == 0 || y == 0 || x == Side(rooms) - 1 || y == Side(rooms) - 1;
        var isDoor = x % RoomCells is 4 or 5 || y % RoomCells is 4 or 5;
        return x == 0 && y is 4 or 5 ? 3 : isOuter || ((x % RoomCells == 0 || y % RoomCells == 0) && !isDoor) ? 2 : 0;
    }

    private static string Rows<T>(int rooms, string separator, Func<int, T> write) =>
        string.Join(
            '\n',
            Enumerable.Range(0, Side(rooms))
                .Select(y => string.Join(separator, Enumerable.Range(0, Side(rooms)).Select(x => write(Code(x, y, rooms))))));

    private static IEnumerable<(int X, int Y)> Corners(int rooms, int from) =>
        Enumerable.Range(from, rooms - from).SelectMany(_ => Enumerable.Range(from, rooms - from), (x, y) => (4 * x, 4 * y));

    // The walls that meet where four rooms do.
    private static IEnumerable<(double X, double Y)> Cross((int X, int Y) at) =>
        new (double X, double Y)[]
        {
            (.1, .1),
            (.1, 1.5),
            (-.1, 1.5),
            (-.1, .1),
            (-1.5, .1),
            (-1.5, -.1),
            (-.1, -.1),
            (-.1, -1.5),
            (.1, -1.5),
            (.1, -.1),
            (1.5, -.1),
            (1.5, .1),
            (.1, .1),
        }.Select(point => (at.X + point.X, at.Y + point.Y));

    private static string Wkt(int rooms) =>
        $"POLYGON ((0 0, {4 * rooms} 0, {4 * rooms} {4 * rooms}, 0 {4 * rooms}, 0 0), "
        + string.Join(
            ", ",
            Corners(rooms, 1).Select(at => $"({string.Join(", ", Cross(at).Select(point => $"{point.X} {point.Y}"))})"))
        + ")";

    // Each side of each wall is a line of its own.
    private static string Dxf(int rooms) =>
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
        + string.Concat(
            from ring in Corners(rooms, 1).Select(Cross)
                .Append([(0, 0), (4 * rooms, 0), (4 * rooms, 4 * rooms), (0, 4 * rooms), (0, 0)])
            from side in ring.Zip(ring.Skip(1))
            select $"0\nLINE\n8\nW\n10\n{side.First.X}\n20\n{side.First.Y}\n11\n{side.Second.X}\n21\n{side.Second.Y}\n")
        + "0\nENDSEC\n0\nEOF\n";

    private static string JuPedSim(int rooms) => System.Text.Json.JsonSerializer.Serialize(new
    {
        exits = new { A = new { coordinates = Square((0, 0)) } },
        distributions = Corners(rooms, 1).Select(at => new { coordinates = Square(at), parameters = new { number = 5 } }),
    });

    private static int[][] Square((int X, int Y) at) =>
        [
            [at.X + 1, at.Y + 1],
            [at.X + 3, at.Y + 1],
            [at.X + 3, at.Y + 3],
            [at.X + 1, at.Y + 3],
        ];

    private static string Vadere(int rooms) => System.Text.Json.JsonSerializer.Serialize(new
    {
        topography = new
        {
            attributes = new
            {
                bounds = new
                {
                    x = 0,
                    y = 0,
                    width = 4 * rooms,
                    height = 4 * rooms,
                },
            },
            obstacles = Corners(rooms, 1)
                        .Select(at => new
                        {
                            shape = new
                            {
                                type = "POLYGON",
                                points = Cross(at).Select(point => new { x = point.X, y = point.Y }),
                            },
                        }),
            targets = new[]
                    {
                        new
                        {
                            id = 1,
                            shape = new
                            {
                                type = "RECTANGLE",
                                x = 1,
                                y = 1,
                                width = 1,
                                height = 1,
                            },
                        },
                    },
        },
    });
}
