using EvacCluster.Input;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Report;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Reports.Tests.Exports;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Tests.Report;

public sealed class OldStoreReportTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly StoredStudy study;

    public OldStoreReportTests()
    {
        File.Copy(Checkout.PathOf($"tests/fixtures/store-revision-1/{StoreFile.Name}"), StoreFile.PathIn(scratch.Root));
        study = StoredStudy.Open(scratch.Root);
    }

    public void Dispose()
    {
        study.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void A_store_of_format_1_has_its_maps_and_charts_deaths_only_where_there_is_fire()
    {
        using var store = new FormatOneStore();

        var page = StudyReport.Render(store.Study, TestContext.Current.CancellationToken);

        Assert.Contains("Density: ", page);
        Assert.DoesNotContain("No maps", page);
        Assert.Contains("A gap has no value: neither fire nor smoke is modelled there.", page);
    }

    [Fact]
    public void Another_revision_keeps_its_plan_and_curves_but_gets_no_maps()
    {
        var page = StudyReport.Render(study, TestContext.Current.CancellationToken);

        Assert.All(["Egress curve", "Plan: calibrated", "Density: cells", "Populations", "Revision 1 of model"],
            text => Assert.Contains(text, page));
        Assert.DoesNotContain("Density: calibrated", page);
    }

    [Fact]
    public void Only_the_model_that_changed_is_refused_a_replay()
    {
        var cancellation = TestContext.Current.CancellationToken;

        Assert.Contains("revision 1 of model 'calibrated'",
            Assert.Throws<InputException>(() => Replay.Of(study, "0", "0", cancellation)).Message);
        Assert.True(Replay.Of(study, "1", "0", cancellation).EndsAsStored);
    }

    [Fact]
    public void The_egress_curve_is_flat_while_everybody_waits()
    {
        var overview = new Overview(study);
        study.Summaries().ToList().ForEach(overview.Add);
        var (late, prompt) = (Focus(0), Focus(1));
        FocusPoint Focus(int point) => new(study, study.Summarize(study.PointAt(point)), overview);

        var curve = RunsSection.EgressOf(late, FirstOut.StepsOf(late, TestContext.Current.CancellationToken));

        Assert.Equal(0, curve.Points[1].X);
        Assert.InRange(curve.Points[1].Y.Low, 60, 65);
        Assert.Equal(prompt.Runs.Select(run => FirstDeparture(run.Replication)),
            FirstOut.StepsOf(prompt, TestContext.Current.CancellationToken));
    }

    private int FirstDeparture(int replication)
    {
        var playback = Replay.Of(study, "1", $"{replication}", TestContext.Current.CancellationToken).Start();
        return playback.Frames(1, TestContext.Current.CancellationToken).First(_ => playback.Departures.Count > 0);
    }
}
