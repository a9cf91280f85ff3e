using System.Reflection;
using System.Runtime.CompilerServices;

namespace EvacCluster.EndToEnd.Tests.Manual;

/// <summary>What docs/architecture.md says of dependencies, held against the built assemblies.</summary>
public sealed class ArchitectureTests
{
    public static TheoryData<string> Assemblies { get; } =
    [
        "EvacCluster.Model", "EvacCluster.Protocol", "EvacCluster.Input", "EvacCluster.Plans", "EvacCluster.Studies",
        "EvacCluster.Actors", "EvacCluster.Reports", "evac", "evac-node",
    ];

    [Theory]
    [InlineData("EvacCluster.Model", "")]
    [InlineData("EvacCluster.Protocol", "Model")]
    [InlineData("EvacCluster.Input", "Model")]
    [InlineData("EvacCluster.Plans", "Input Model")]
    [InlineData("EvacCluster.Studies", "Input Model Plans Protocol")]
    [InlineData("EvacCluster.Actors", "Model Protocol")]
    [InlineData("EvacCluster.Reports", "Input Model Plans Protocol Studies")]
    [InlineData("evac-node", "Actors Model Protocol")]
    public void Dependencies_run_one_way(string assembly, string allowed)
    {
        var ours = Assembly.Load(assembly).GetReferencedAssemblies().Select(used => used.Name!)
            .Where(name => name.StartsWith("evac", StringComparison.OrdinalIgnoreCase));

        Assert.Empty(ours.Except(allowed.Split(' ').Select(name => $"EvacCluster.{name}")));
    }

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void Folders_form_no_cycles(string assembly)
    {
        var inCycles = new FolderGraph(Assembly.Load(assembly).Location).UsesInCycles()
            .Select(use => use.Example).ToList();

        Assert.True(inCycles.Count == 0, $"Folders depend on each other in a cycle:\n{string.Join('\n', inCycles)}");
    }

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void Internal_types_are_shown_only_to_the_projects_that_use_them(string assembly)
    {
        var friends = Assembly.Load(assembly).GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName).Intersect(Assemblies.Select(row => row.Data));

        Assert.All(friends, friend =>
            Assert.Contains(assembly, Assembly.Load(friend).GetReferencedAssemblies().Select(used => used.Name)));
    }

    [Fact]
    public void A_node_carries_no_store_readers_or_charts() =>
        Assert.DoesNotMatch(
            "(?i)sqlite|yaml|oxyplot|parquet", File.ReadAllText(Checkout.PathOf("src/EvacCluster.Node/packages.lock.json")));

    [Theory]
    [InlineData("EvacCluster.Protocol")]
    [InlineData("EvacCluster.Input")]
    [InlineData("EvacCluster.Plans")]
    [InlineData("EvacCluster.Actors")]
    [InlineData("EvacCluster.Reports")]
    [InlineData("evac")]
    [InlineData("evac-node")]
    public void Only_the_library_has_public_types(string assembly) => Assert.Empty(Assembly.Load(assembly).GetExportedTypes());
}
