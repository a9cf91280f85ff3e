using System.Text;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Plans;
using EvacCluster.Plans.Formats;
using EvacCluster.Protocol.Codecs;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>Reads plans from memory, and writes them as text to compare.</summary>
internal static class PlanText
{
    /// <param name="name">The file's name.</param>
    /// <param name="content">The file.</param>
    /// <param name="options">The other keys of <c>map</c>, as YAML.</param>
    /// <param name="cellSize">The model's.</param>
    public static ImportedPlan Read(string name, byte[] content, string options = "", double cellSize = 0.4)
    {
        var map = YamlReader.Read($"{{file: {name}, {options}}}", new Location("study.yaml", 1), new ProblemList());
        var imported = PlanReader.Read(map, new OneFile(new InputFile(name, content)), cellSize);

        // Whatever a reader makes must pass the check that a node applies to it.
        PlanCheck.Verify(imported.Plan);
        return imported;
    }

    public static ImportedPlan Read(string name, string text, string options = "", double cellSize = 0.4) =>
        Read(name, Encoding.UTF8.GetBytes(text), options, cellSize);

    public static string Refusal(string name, byte[] content, string options = "") =>
        Assert.Throws<InputException>(() => Read(name, content, options)).Message;

    public static string Refusal(string name, string text, string options = "") =>
        Refusal(name, Encoding.UTF8.GetBytes(text), options);

    public static string WarningsOf(ImportedPlan plan) => string.Join('\n', plan.Warnings);

    /// <summary>The gates of the default model, with every exit open.</summary>
    public static Gate[] GatesOf(ImportedPlan plan) =>
        Terrain.SitesOf(Scenario.Of(plan.Plan, ModelCatalog.Find(ModelCatalog.DefaultName)!)).Gates.All;

    public static double ExitWidth(ImportedPlan plan, int exit = 0) =>
        GatesOf(plan).Where(gate => gate.Kind == GateKind.Exit && gate.Owner == exit).Sum(gate => gate.Width);

    public static string Draw(Plan plan)
    {
        var symbols = Array.ConvertAll(plan.Cells, kind => " #%.:>?"[(int)kind]);
        foreach (var region in plan.Zones.Where(zone => zone.Name.Length == 1).Concat(plan.Exits))
        {
            Array.ForEach(region.Cells, cell => symbols[cell] = region.Name[0]);
        }

        Array.ForEach(plan.People, cell => symbols[cell] = '@');
        return string.Join('\n', symbols.Chunk(plan.Width).Select(row => new string(row).TrimEnd()));
    }

    /// <summary>Under the default model, with all that the plan brought, and with no error or warning from the checks.</summary>
    public static Scenario ScenarioOf(ImportedPlan plan, int people = 0)
    {
        var scenario = Scenario.Of(plan.Plan, ModelCatalog.Find(ModelCatalog.DefaultName)!) with
        {
            People = people,
            Populations = plan.Populations,
            Exits = plan.Exits,
            Zones = plan.Zones,
        };
        Assert.Empty(ScenarioChecks.Run(scenario).Select(finding => finding.Cause));
        return scenario;
    }

    private sealed class OneFile(InputFile file) : IStudyFiles
    {
        public InputFile Read(string name, Location namedAt) =>
            name == file.Name ? file : throw new InputException(namedAt, $"There is no file '{name}'.", "");
    }
}
