using Xunit.Sdk;

namespace EvacCluster.EndToEnd.Tests.Browser;

public sealed class BrowserTabTests(Chromium chromium)
{
    [Fact]
    public async Task A_faulty_page_fails_its_test()
    {
        using var folder = new ScratchFolder();
        var tab = await chromium.Open(
            folder.Write("faulty.html", "<script>console.error('logged'); throw new Error('thrown')</script>"));

        var failure = await Assert.ThrowsAsync<TrueException>(async () => await tab.DisposeAsync());

        Assert.Contains("logged", failure.Message);
        Assert.Contains("thrown", failure.Message);
    }
}
