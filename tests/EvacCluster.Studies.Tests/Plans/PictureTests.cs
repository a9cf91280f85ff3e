using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using static EvacCluster.Studies.Tests.Plans.FileMaker;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

public sealed class PictureTests
{
    private const uint Black = 0x000000ff;
    private const uint White = 0xffffffff;
    private const uint Green = 0x22b14cff;

    /// <summary>At 5 cm a pixel: a room of 6 × 4 m inside a margin, with an exit of 1 m in its left wall.</summary>
    internal static byte[] Room(Func<int, int, uint?>? inside = null, uint paper = White, uint floor = White) =>
        Png(150, 110, (x, y) => x is < 12 or >= 138 || y is < 12 or >= 98 ? paper
            : x < 15 && y is >= 40 and < 60 ? Green
            : x is < 15 or >= 135 || y is < 15 or >= 95 ? Black
            : inside?.Invoke(x, y) ?? floor);

    [Theory]
    [InlineData(White, White)]
    [InlineData(0u, White)]
    [InlineData(0u, 0u)]
    public void The_paper_around_the_building_is_no_floor(uint paper, uint floor)
    {
        var read = Read("a.png", Room(paper: paper, floor: floor), "scale: 0.05");
        Assert.InRange(read.Plan.Cells.Count(kind => kind >= CellKind.Floor) * 0.16, 23.5, 24.5);
        Assert.Equal(("A", 1), (Assert.Single(read.Plan.Exits).Name, Math.Round(ExitWidth(read), 3)));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void A_smoothed_line_one_pixel_wide_is_a_wall_at_any_angle_and_never_an_exit()
    {
        for (var degrees = -30; degrees <= 30; degrees += 10)
        {
            var (sin, cos) = Math.SinCos(degrees * Math.PI / 180);
            uint Opacity(int x, int y) => (uint)(255 * Math.Max(0, 1 - Math.Abs(((x - 74.5) * cos) + ((y - 55) * sin))));
            foreach (var isGrey in new[] { true, false })
            {
                var read = Read(
                    "a.png",
                    Room((x, y) => isGrey ? ((255 - Opacity(x, y)) * 0x01010100) + 0xff : Opacity(x, y)),
                    "scale: 0.05");
                Assert.InRange(StartCells.Floor(Grid.Of(read.Plan, [0])).Length * 0.16, 9, 13);
                Assert.Single(read.Plan.Exits);
                Assert.Empty(read.Warnings);
            }
        }
    }

    [Fact]
    public void A_legend_adds_colours_and_a_dot_is_one_person()
    {
        var picture = Room(
            (x, y) =>
                double.Hypot(x - 40, y - 40) < 5 ? 0x0000ffff
                : x > 110 ? 0xffff00ff
                : x is > 60 and < 80 && y is > 60 and < 80 ? 0xc0c0c0ffu
                : null);
        var read = Read("a.png", picture, "scale: 0.05, legend: {blue: person, ffff00: 2, '#C0C0C0': furniture}");
        Assert.Equal("x 2, y 3.35", read.Plan.Describe(Assert.Single(read.Plan.People)));
        Assert.Equal(30, read.Plan.Zones[read.Plan.IndexOfZone("2")].Cells.Length);
        Assert.Contains(CellKind.Furniture, read.Plan.Cells);
        Assert.Empty(read.Warnings);
        Assert.Contains("c0c0c0 as floor (first at pixel 61, 61)", WarningsOf(Read("a.png", picture, "scale: 0.05")));
    }

    [Fact]
    public void Pixels_of_the_size_of_cells_are_cells()
    {
        string[] rows = ["##A#", "#..#", "####"];
        Assert.Equal(string.Join('\n', rows), Draw(Read("a.png", Png(4, 3, (x, y) => rows[y][x] switch
                        {
                            '#' => Black,
                            'A' => Green,
                            _ => White,
                        }), "scale: 0.4").Plan));
    }

    [Fact]
    public void A_gap_in_the_outer_wall_is_reported() =>
        Assert.Contains("enclose no floor", WarningsOf(Read("a.png", Png(40, 40, (x, y) => x < 2 ? Green
                        : y == 20 && x < 20 ? Black
                        : White), "scale: 0.1")));

    [Fact]
    public void A_picture_needs_a_scale() =>
        Assert.Contains("150 × 110 pixels, and nothing says how large one is", Refusal("a.png", Room()));
}
