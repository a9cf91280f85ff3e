using System.Reflection;

namespace EvacCluster.EndToEnd.Tests.Manual;

/// <summary>What docs/architecture.md says of dependencies, held against the built assemblies.</summary>
public sealed class ArchitectureTests
{
    [Theory]
    [InlineData("EvacCluster.Model", "")]
    [InlineData("EvacCluster.Protocol", "Model")]
    [InlineData("EvacCluster.Input", "Model")]
    [InlineData("EvacCluster.Plans", "Input Model")]
    [InlineData("EvacCluster.Studies", "Input Model Plans Protocol")]
    [InlineData("EvacCluster.Actors", "Model Protocol")]
    [InlineData("EvacCluster.Reports", "Input Model Protocol Studies")]
    [InlineData("evac-node", "Actors Model Protocol")]
    public void Dependencies_run_one_way(string assembly, string allowed)
    {
        var ours = Assembly.Load(assembly).GetReferencedAssemblies().Select(used => used.Name!)
            .Where(name => name.StartsWith("evac", StringComparison.OrdinalIgnoreCase));

        Assert.Empty(ours.Except(allowed.Split(' ').Select(name => $"EvacCluster.{name}")));
    }

    [Fact]
    public void A_node_carries_no_store_readers_or_charts() =>
        Assert.DoesNotMatch(
            "(?i)sqlite|yaml|oxyplot|parquet", File.ReadAllText(Checkout.PathOf("src/EvacCluster.Node/packages.lock.json")));

    [Theory]
    [InlineData("EvacCluster.Protocol")]
    [InlineData("EvacCluster.Input")]
    [InlineData("EvacCluster.Plans")]
    [InlineData("EvacCluster.Studies")]
    [InlineData("EvacCluster.Actors")]
    [InlineData("EvacCluster.Reports")]
    [InlineData("evac")]
    [InlineData("evac-node")]
    public void Only_the_library_has_public_types(string assembly) => Assert.Empty(Assembly.Load(assembly).GetExportedTypes());
}
