using EvacCluster.Protocol;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Tests.Report;

public class SweepTableTests
{
    [Fact]
    public void Positions_outlast_the_end_of_their_codes()
    {
        var positions = new Positions(1000);
        for (var row = 0; row < 1000; row++)
        {
            positions[row] = row / 2 * 0.1;
        }

        Assert.All(Enumerable.Range(0, 1000), row => Assert.Equal(row / 2 * 0.1, positions[row]));
    }

    [Theory]
    [InlineData(2, "max_steps 1000000")]
    [InlineData(4, "wide, ks 0.5, max_steps 1000000")]
    public void A_point_of_a_half_finished_study_is_named_in_full(int points, string name)
    {
        var table = new SweepTable(
            new StudyInfo("study", 1, ReplicationRule.Fixed(1), ["ks", "max_steps"], points, "1"), hasHazard: _ => true);
        table.Add(new PointSummary { Point = 0, Case = "wide", Values = { "0.5", "10" } }, []);
        table.Add(new PointSummary { Point = 1, Case = "wide", Values = { "0.5", "1000000" } }, []);

        Assert.Equal(name, table.Describe(row: 1));
    }
}
