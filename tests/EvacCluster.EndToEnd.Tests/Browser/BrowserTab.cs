using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace EvacCluster.EndToEnd.Tests.Browser;

/// <summary>
/// A page in the browser. Disposing of it fails the test if the page logged an error, threw one, opened a dialog that nobody
/// expected, or asked for anything beyond this machine; such a request is never sent.
/// </summary>
internal sealed class BrowserTab : IAsyncDisposable
{
    public const int PatienceMilliseconds = 90_000;

    private const string ScreenshotSetting = "EVAC_SCREENSHOTS";
    private const int Wide = 1280;
    private const int Narrow = 390;
    private const int Height = 800;

    private readonly ConcurrentQueue<string> faults = new();
    private readonly List<string> expected = [];

    private BrowserTab(IPage page) => Page = page;

    public IPage Page { get; }

    public static async Task<BrowserTab> Open(IBrowser browser, Uri address)
    {
        var context = await browser.NewContextAsync(
            new() { ViewportSize = new() { Width = Wide, Height = Height }, Locale = "en-GB" });
        context.SetDefaultTimeout(PatienceMilliseconds);
        var tab = new BrowserTab(await context.NewPageAsync());
        context.Console += (_, message) => tab.Note(message.Type == "error", $"Console error: {message.Text}");
        context.WebError += (_, error) => tab.Note(true, $"Uncaught: {error.Error}");
        context.Dialog += (_, dialog) =>
        {
            tab.Note(true, $"Dialog: {dialog.Message}");
            _ = dialog.DismissAsync();
        };
        await context.RouteAsync(url => !IsLocal(new Uri(url)), route =>
        {
            tab.Note(true, $"Request beyond this machine: {route.Request.Url}");
            return route.AbortAsync();
        });
        await tab.Page.GotoAsync(address.AbsoluteUri);
        return tab;
    }

    /// <summary>Lets the faults that contain this text pass, and fails the test if there is none.</summary>
    public void ExpectFault(string text) => expected.Add(text);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>
    /// Fails if the page scrolls sideways on a phone or a laptop. Where EVAC_SCREENSHOTS names a folder, it also saves
    /// NAME-narrow.png and NAME-wide.png there.
    /// </summary>
    public async Task CheckLayout(string name)
    {
        foreach (var (width, word) in new[] { (Narrow, "narrow"), (Wide, "wide") })
        {
            await Page.SetViewportSizeAsync(width, Height);
            await Page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            if (Environment.GetEnvironmentVariable(ScreenshotSetting) is { Length: > 0 } folder)
            {
                await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{word}.png"), FullPage = true });
            }

            var used = await Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.True(used <= width, $"The page '{name}' takes {used} pixels of {width}.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        string[] seen = [.. faults];
        await Page.Context.CloseAsync();
        var unexpected = seen.Where(fault => !expected.Exists(fault.Contains)).ToList();
        Assert.True(unexpected.Count == 0, string.Join('\n', unexpected));
        Assert.All(expected, text => Assert.Contains(seen, fault => fault.Contains(text, StringComparison.Ordinal)));
    }

    private static bool IsLocal(Uri address) => address.Scheme is "data" or "blob" or "about" || address.IsLoopback;

    private void Note(bool isFault, string fault)
    {
        if (isFault)
        {
            faults.Enqueue(fault);
        }
    }
}
