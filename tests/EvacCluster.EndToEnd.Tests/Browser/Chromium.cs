using EvacCluster.EndToEnd.Tests.Browser;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace EvacCluster.EndToEnd.Tests.Browser;

/// <summary>The system's Chromium, started on first use and shared by all tests. Ask for it in a constructor.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private const string Setting = "EVAC_BROWSER";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(Start);

    /// <summary>Opens an address or a file in a tab of its own. Without a browser the test is skipped, or in CI fails.</summary>
    internal async Task<BrowserTab> Open(string addressOrPath)
    {
        if (Find() is null)
        {
            const string Missing = $"No Chromium is on PATH. Install it, or set {Setting} to a browser's full path.";
            Assert.False(string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase),
                Missing);
            Assert.Skip(Missing);
        }

        return await BrowserTab.Open((await started.Value).Browser, new Uri(addressOrPath));
    }

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }

    private static string? Find() => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
        ? chosen
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    private static async Task<(IPlaywright, IBrowser)> Start()
    {
        var driver = await Playwright.CreateAsync();
        Assertions.SetDefaultExpectTimeout(BrowserTab.PatienceMilliseconds);
        return (driver, await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Find(),
            Timeout = BrowserTab.PatienceMilliseconds,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
            ],
        }));
    }
}
