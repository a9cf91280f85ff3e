using NetTopologySuite.Operation.Union;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rule 5: the same building, said differently, is the same.</summary>
public sealed class SameBuildingRuleTests
{
    [Fact]
    public void A_closed_exit_is_a_wall() => ForSeeds(4, 500, random =>
    {
        var (half, at) = (random.Between(0.4, 1), random.Between(0.5, 1.5));
        var plain = Passage.Of(PassageKind.Straight, random.Next(), 2 * half).ToSketch();
        var closed = plain.With($"open_exits: [out]") with
        {
            Exits = [.. plain.Exits, ("B", Line(at, half, at + 1.2, half)), ("C", Box(at, -half, at + 1.2, 0.3 - half))],
        };
        AssertSame(plain, closed, random);
    });

    [Theory]
    [MemberData(nameof(CapacityRuleTests.Kinds), MemberType = typeof(CapacityRuleTests))]
    public void An_exit_that_is_drawn_twice_is_one_exit(PassageKind kind) => ForSeeds(1, 510 + (int)kind, random =>
    {
        var passage = Passage.Of(kind, random.Next(), random.Between(0.8, 2));
        var once = passage.ToSketch();
        AssertSame(once, once with { Exits = [.. once.Exits, ("again", passage.Exit.Reverse())] }, random);
    });

    [Fact]
    public void Unused_rooms_change_nothing() => ForSeeds(4, 520, random =>
    {
        var width = random.Between(0.8, 2);
        var lined = Passage.Of(PassageKind.LinedWithDoorways, random.Next(), width);
        AssertSame((lined with { Floor = Box(0, -width / 2, 13, width / 2) }).ToSketch(width), lined.ToSketch(width), random);
    });

    [Fact]
    public void A_text_map_is_its_WKT() => ForSeeds(4, 530, random =>
    {
        // Two rooms with a doorway between them, pillars in the second, and an exit in the far wall.
        const int Columns = 32, Rows = 18;
        var (door, doorCells, exit, exitCells) = (random.Next(2, 11), random.Next(2, 5), random.Next(2, 11), random.Next(2, 5));
        var pillars = Enumerable.Range(0, 4).Select(_ => (2 * random.Next(11, 15), 2 * random.Next(1, 8))).ToHashSet();
        char At(int x, int y) =>
            x == Columns - 1 && y >= exit && y < exit + exitCells ? 'A'
            : x is 0 or Columns - 1 || y is 0 or Rows - 1 || (x == 18 && (y < door || y >= door + doorCells))
                || pillars.Contains((x, y)) ? '#'
            : x < 18 ? '1' : '.';
        var map = string.Join('\n', Enumerable.Range(0, Rows).Reverse()
            .Select(y => string.Concat(Enumerable.Range(0, Columns).Select(x => At(x, y)))));
        var squares = from x in Enumerable.Range(0, Columns - 1)
                      from y in Enumerable.Range(0, Rows)
                      where At(x, y) != '#'
                      select Box(0.4 * x, 0.4 * y, 0.4 * (x + 1), 0.4 * (y + 1));
        var drawn = new Sketch(UnaryUnionOp.Union(squares.ToList()))
        {
            Exits = [("A", Line(0.4 * (Columns - 1), 0.4 * exit, 0.4 * (Columns - 1), 0.4 * (exit + exitCells)))],
            Zones = [("1", Box(0, 0, 0.4 * 18, 0.4 * Rows))],
            Settings = "populations: [{name: all, zone: 1, people: 100}]",
        }.Anywhere(random);
        var ofText = MeanSeconds(Read($"map: plan.map\n{drawn.Settings}", "plan.map", map));
        AssertWithin(0.97, MeanSeconds(drawn.Read()) / ofText, 1.03, "The time of the WKT over that of the text", drawn, map);
    });

    private static void AssertSame(Sketch one, Sketch other, Random random)
    {
        var place = random.Next();
        (one, other) = (one.Anywhere(new Random(place)), other.Anywhere(new Random(place)));
        AssertWithin(
            0.97, MeanSeconds(other.Read()) / MeanSeconds(one.Read()), 1.03, "The second time over the first", other, one);
    }
}
