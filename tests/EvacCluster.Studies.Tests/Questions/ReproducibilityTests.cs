using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Questions;

public class ReproducibilityTests
{
    private const string Hall = "map: hall.map\nmodel: floor-field\npeople: 12\nuncertain: {friction: {uniform: [0, 0.3]}}\n";

    [Theory]
    [InlineData("time_limit: 11\nsweep: {people: [5, 12, 14, 30]}\nreplications: {min: 20, max: 300}")]
    [InlineData("sensitivity: {samples: 64}")]
    [InlineData(
        "time_limit: 15\nsweep: {ks: [2, 4]}\nsolve: {vary: occupancy, from: 0.05, to: 0.6, step: 0.005}\nreplications: 150")]
    [InlineData("sweep: {ks: [1, 2, 3, 3.2, 3.4]}\nreplications: {min: 10, max: 300, select: best, within: 2%}")]
    public void Disorder_crashes_and_failures_change_no_byte(string question)
    {
        var study = StudyText.Read(Hall + question);
        using var clean = new Desk();
        using var rough = new Desk();
        clean.Finish(study);

        var random = new Random(1);
        rough.Alter = result =>
        {
            if (random.Next(150) == 0)
            {
                Desk.Fail(result);
            }
        };
        for (var life = 0; life < 12; life++)
        {
            using var ledger = rough.Open(study);
            var open = new List<WorkRange>();
            for (var commits = random.Next(1, 30); commits > 0; commits--)
            {
                open.AddRange(Desk.TakeAll(ledger).SelectMany(Pieces));
                if (open.Count > 0)
                {
                    var range = open[random.Next(open.Count)];
                    open.Remove(range);
                    ledger.Commit([rough.Work(ledger, range)]);
                }
            }
        }

        rough.Alter = _ => { };
        rough.Finish(study);

        Assert.Equal(clean.WriteFiles(), rough.WriteFiles());

        // Read anew, the study has the same results to reuse; edited, it must come to the same rounds from them.
        Assert.Empty(rough.Finish(StudyText.Read(Hall + question + "\n# edited")));
        Assert.Equal(clean.WriteFiles(), rough.WriteFiles());
    }

    [Fact]
    public void Another_time_limit_reuses_every_result()
    {
        using var desk = new Desk();
        desk.Finish(Desk.Study("time_limit: 60"));

        Assert.Empty(desk.Finish(Desk.Study("time_limit: 0.1")));
        using var stored = desk.Read();
        Assert.Equal("fail", StatusNames.Of(stored.Summaries().Single().Limit.Verdict));
    }

    private static IEnumerable<WorkRange> Pieces(WorkRange range) => Enumerable.Range(range.First, range.Count).Chunk(13)
        .Select(piece => range with { First = piece[0], Count = piece.Length });
}
