using EvacCluster.Actors.Networking;

namespace EvacCluster.Actors.Tests.Networking;

public sealed class SettingsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("localhost", "localhost:7400")]
    [InlineData("big-box.example:81", "big-box.example:81")]
    [InlineData("0.0.0.0:0", "0.0.0.0:0")]
    [InlineData("[::1]", "[::1]:7400")]
    [InlineData("[::1]:81", "[::1]:81")]
    public void An_address_may_leave_out_its_port(string text, string meant) =>
        Assert.Equal(meant, HostAndPort.Parse("--listen", text, 7400).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("7400")]
    [InlineData(":7400")]
    [InlineData("::1")]
    [InlineData("host:")]
    [InlineData("host:70000")]
    [InlineData("http://host:7400")]
    public void Anything_else_is_refused_with_an_example(string text) =>
        Assert.Contains("127.0.0.1:7400", Assert.Throws<SetupException>(() => HostAndPort.Parse("--listen", text, 7400)).Message);

    [Fact]
    public void A_name_is_bound_as_the_one_address_that_it_stands_for() =>
        Assert.Equal("127.0.0.1:7400", NetworkSettings.Parse(null, "localhost", 7400, null, null).Listen!.ToString());

    [Theory]
    [InlineData("0.0.0.0", null)]
    [InlineData("[::]", null)]
    [InlineData(null, "0.0.0.0")]
    public void Off_loopback_a_key_is_needed(string? listen, string? http)
    {
        Assert.Contains(
            "evac keygen", Assert.Throws<SetupException>(() => NetworkSettings.Parse(null, listen, 7400, null, http)).Message);
        Assert.NotNull(NetworkSettings.Parse(NewKey("a"), listen, 7400, null, http).Key);
    }

    [Fact]
    public void A_key_is_its_owners_alone_is_never_overwritten_and_has_its_own_token()
    {
        var path = NewKey("a");
        var token = ClusterKey.Load(path).Token;

        Assert.Throws<SetupException>(() => ClusterKey.Generate(path));

        Assert.Equal(token, ClusterKey.Load(path).Token);
        Assert.NotEqual(token, ClusterKey.Load(NewKey("b")).Token);
        Assert.True(
            OperatingSystem.IsWindows() || File.GetUnixFileMode(path) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public void What_is_no_key_is_refused_with_the_remedy()
    {
        var certificateAlone = folder.Write("public", ClusterKey.Load(NewKey("a")).Certificate.ExportCertificatePem());

        Assert.All(
            [folder.PathOf("missing"), folder.Root, folder.Write("text", "secret"), certificateAlone, ""],
            path => Assert.Contains("evac keygen", Assert.Throws<SetupException>(() => ClusterKey.Load(path)).Message));
    }

    private string NewKey(string name)
    {
        ClusterKey.Generate(folder.PathOf(name));
        return folder.PathOf(name);
    }
}
