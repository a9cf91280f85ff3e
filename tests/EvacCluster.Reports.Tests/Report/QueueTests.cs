using EvacCluster.Model.Randomness;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Queues;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Reports.Tests.Report;

public class QueueTests
{
    // A room with 60 people, a doorway of two cells, a second room, and an exit of three cells.
    private const string Rooms = """
        map:
          grid: |
            ##########################
            #111111111111#...........#
            #111111111111#...........#
            #111111111111#...........A
            #1111111111112...........A
            #1111111111112...........A
            #111111111111#...........#
            #111111111111#...........#
            #111111111111#...........#
            ##########################

        """;

    private const string Crowd = "populations: [{people: 60, zone: 1}]\n";

    [Fact]
    public void The_time_goes_to_the_section_that_holds_people_up_and_adds_up_to_their_waits()
    {
        var (watch, waited) = Watch(Rooms + Crowd + "doors: {2: {width: 0.8}}");

        var first = watch.Places()[0];

        Assert.Equal(("door 2", 0.8, 60), (first.Name, first.Width, first.People));
        Assert.Equal(waited, watch.LostSeconds, tolerance: 1e-3);

        // One passes each second, so the mean turn comes after 30 s, of which about 2 s were the walk.
        Assert.InRange(first.LostSeconds / 60, 25, 32);
    }

    [Fact]
    public void A_queue_that_reaches_back_through_a_wider_door_counts_for_its_cause()
    {
        var lobby = Rooms.Replace("...........", "..").Replace(new string('#', 26), new string('#', 17));
        var (watch, waited) = Watch(lobby + Crowd + "exits: {A: {max_flow: 0.3}}");

        var first = watch.Places()[0];

        Assert.Equal("exit A", first.Name);
        Assert.InRange(first.LostSeconds / waited, 0.9, 1);
    }

    [Fact]
    public void A_model_of_cells_finds_the_crowd_at_its_exit() =>
        Assert.Equal("exit A", Watch("map: hall.map\nmodel: floor-field\npeople: 40").Watch.Places()[0].Name);

    private static (QueueWatch Watch, double Waited) Watch(string study)
    {
        var (scenario, seed) = (StudyText.Points(study)[0].Scenario, Seeds.Of(1, 0));
        var (run, metrics) = (ResultCodec.Encode(0, seed, scenario.Model.Create(scenario).Run(seed)), PointMetrics.Of(scenario));
        return (
            CrowdMaps.Measure(scenario, [run], TestContext.Current.CancellationToken).Queues,
            metrics.IndexOf("waiting_s") is >= 0 and var wait ? run.People * metrics.ValueOf(run, wait) : double.NaN);
    }
}
