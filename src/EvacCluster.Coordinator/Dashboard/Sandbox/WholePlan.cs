using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Plans.Formats;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>A draft's plan in its own files. It can be shown, and given exits, before the draft can run.</summary>
internal sealed class WholePlan
{
    // In cells: the end of a new exit that is this near to a wall is put on it.
    private const double Snap = 1;

    private readonly SettingTable more;
    private readonly SettingTable map;
    private readonly ImportedPlan imported;
    private readonly Scenario scenario;

    /// <exception cref="InputException">The plan cannot be read, or is past a limit.</exception>
    public WholePlan(Draft draft)
    {
        var files = new BundleFiles(draft.ToBundle());
        more = YamlReader.Read(draft.More, SandboxLimits.Place, new ProblemList()).AsTable("More settings");
        var given = more.Require(ScenarioKeys.Map.Name, "More settings");
        map = given as SettingTable ?? Empty.With(MapKeys.File.Name, given);

        var model = ModelCatalog.Find(draft.Model) ?? ModelCatalog.Find(ModelCatalog.DefaultName)!;
        var size = CommonParameters.CellSize;
        var parameters = draft.Parameters.Where(typed => typed.Key == size.Name).ToDictionary(
            typed => typed.Key, typed => new Scalar(typed.Value, SandboxLimits.Place).AsNumber(size.Name, size.Min, size.Max));
        imported = PlanReader.Read(map, files, model.Resolve(parameters)[size]);
        scenario = Scenario.Of(imported.Plan, model, parameters);
        SandboxLimits.Check(scenario);
    }

    private static SettingTable Empty => new([], SandboxLimits.Place);

    public PlanSheet ToSheet() => PlanSheet.Of(scenario);

    /// <summary>The draft's further settings, with one more open exit in <c>map.exits</c>.</summary>
    /// <param name="line">Measured on the sheet.</param>
    public string WithExit(Segment line)
    {
        if (scenario.Plan.HasStoreys)
        {
            throw new InputException(
                SandboxLimits.Place, "An exit cannot be drawn into a building with storeys.",
                "Add it to its storey's 'exits' under More settings.");
        }

        var look = new PlanLook(scenario);
        var walls = new SegmentIndex(look.Drawn?.Walls ?? []);
        Vector2 End(Vector2 onSheet) =>
            look.FromCells(onSheet) is var point ? walls.NearestTo(point, Snap * scenario.CellSize) ?? point : default;
        string Text(Vector2 point) => FormattableString.Invariant(
            $"{Math.Round(point.X / imported.MetresPerUnit, 3) + 0.0} {Math.Round(point.Y / imported.MetresPerUnit, 3) + 0.0}");

        var (from, to) = (End(line.From), End(line.To));
        if (from.DistanceTo(to) < scenario.CellSize / 2)
        {
            throw new InputException(
                SandboxLimits.Place, "On this plan an exit is a line.", "Drag from one of its ends to the other.");
        }

        var name = Enumerable.Range(1, int.MaxValue).Select(number => FormattableString.Invariant($"new-{number}"))
            .First(free => scenario.Plan.IndexOfExit(free) < 0);
        var exits = (map[MapKeys.Exits] as SettingTable ?? Empty)
            .With(name, new Scalar($"LINESTRING ({Text(from)}, {Text(to)})", SandboxLimits.Place));
        var changed = more.With(ScenarioKeys.Map.Name, map.With(MapKeys.Exits.Name, exits));
        if (more[ScenarioKeys.OpenExits] is { } open)
        {
            var names = RegionReader.OpenExits(open, scenario.Plan).Select(exit => scenario.Plan.Exits[exit].Name).Append(name);
            var list = new SettingList([.. names.Select(each => new Scalar(each, open.Location))], open.Location);
            changed = changed.With(ScenarioKeys.OpenExits.Name, list);
        }

        return SettingText.Of(changed);
    }
}
