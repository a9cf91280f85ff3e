using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Smoke;
using EvacCluster.Plans;
using EvacCluster.Plans.Fds;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>smoke</c> and <c>tenability</c>.</summary>
internal sealed class SmokeReader(IStudyFiles files, BundledFires fires, ProblemList problems)
{
    /// <returns>Null for a point without smoke.</returns>
    public SmokeSettings? Read(SettingTable point, ImportedPlan imported, double cellSize)
    {
        var limits = ReadLimits(point[ScenarioKeys.Tenability]);
        if (point[ScenarioKeys.Smoke] is not { } setting)
        {
            problems.AddRange(point[ScenarioKeys.Tenability] is { } idle
                ? [Problem.Warning(idle.Location, "'tenability' has no effect without 'smoke'.", "Add 'smoke', or remove it.")]
                : []);
            return null;
        }

        if (IsNone(setting))
        {
            return null;
        }

        var table = setting is Scalar { Text.Length: > 0 } file
            ? throw file.Error("'smoke' must be a table, or none.", $"Write 'smoke: {{fds: {file}}}' for the fire of FDS.")
            : SmokeKeys.All.Open(setting, "smoke");
        var smoke = new SmokeSettings
        {
            Start = table.Get(SmokeKeys.Start) ?? 0,
            IsAvoided = table.Get(SmokeKeys.Avoid) ?? true,
            Tenability = limits,
        };
        return (table[SmokeKeys.Fds], table[SmokeKeys.Zones]) switch
        {
            (null, null) => throw table.Error("'smoke' needs 'fds' or 'zones'.", "Add 'fds: FILE.smv', or 'zones: {NAME: {…}}'."),
            ({ } fds, null) => IsNone(fds) ? null : smoke with { Field = ReadFire(fds, table, imported, cellSize) },
            (var fds, { } zones) when fds is null || IsNone(fds) => smoke with { Zones = ReadZones(zones, table, imported.Plan) },
            _ => throw table.Error("'smoke' has both 'fds' and 'zones'.", "Keep one. A case can set 'fds: none'."),
        };
    }

    private static bool IsNone(Setting setting) => setting is Scalar word && SettingTable.SameKey(word.Text, "none");

    private static Tenability ReadLimits(Setting? setting)
    {
        var (table, usual) = (setting is null ? null : TenabilityKeys.All.Open(setting, "tenability"), new Tenability());
        return new Tenability(
            table?.Get(TenabilityKeys.Visibility) ?? usual.Visibility,
            table?.Get(TenabilityKeys.Temperature) ?? usual.Temperature,
            table?.Get(TenabilityKeys.Fed) ?? usual.Fed);
    }

    private static SmokeZone[] ReadZones(Setting zones, SettingTable smoke, Plan plan)
    {
        if (smoke[SmokeKeys.Fds] is null && (smoke[SmokeKeys.Height] ?? smoke[SmokeKeys.Offset]) is { } idle)
        {
            throw idle.Error("'smoke.height' and 'smoke.offset' do not apply to smoke by zone.", "Remove them.");
        }

        var found = new ProblemList();
        var read = zones.AsTable("smoke.zones").Entries.Select(entry => found.Try(() => ReadZone(entry, plan))).ToList();
        found.ThrowIfErrors();
        return read.Count > 0
            ? [.. read.OfType<SmokeZone>().OrderBy(zone => zone.Name, StringComparer.Ordinal)]
            : throw zones.Error("'smoke.zones' names no zone.", "Add one, such as 'corridor: {extinction: 1}'.");
    }

    private static SmokeZone ReadZone(Entry entry, Plan plan)
    {
        Region[] known = [.. SmokeZone.NamesIn(plan).Select(name => new Region(name, []))];
        var name = RegionReader.Find(known, "zone", new Scalar(entry.Key, entry.Location)).Name;
        var table = SmokeKeys.OfZone.Open(entry.Value, $"smoke.zones.{name}");
        return table.Entries.Count > 0
            ? new SmokeZone(name, [.. SmokeKeys.OfZone.Keys.Select(key => table.Get((Key<TimeSeries>)key))])
            : throw table.Error($"The smoke of zone {name} has no value.", "Give it one, such as 'extinction: 1'.");
    }

    private SmokeField ReadFire(Setting file, SettingTable smoke, ImportedPlan imported, double cellSize)
    {
        var given = smoke[SmokeKeys.Offset];
        double[] offset =
            [.. given?.AsList("smoke.offset").Select(item => SmokeKeys.Coordinate.Read(item, "smoke.offset")) ?? [0, 0]];
        if (offset.Length is not (2 or 3))
        {
            throw given!.Error($"'smoke.offset' has {offset.Length} numbers.", "Write it as [x, y] or [x, y, z].");
        }

        var placement = new FirePlacement(
            smoke.Get(SmokeKeys.Height) ?? SmokeKeys.DefaultHeight, new Vector2(offset[0], offset[1]),
            offset.ElementAtOrDefault(2) - imported.FloorZ);
        var (field, warnings) = fires.Get(file.AsText("smoke.fds"), file.Location, files, imported.Plan, cellSize, placement);
        problems.AddRange(warnings);
        return field;
    }
}
