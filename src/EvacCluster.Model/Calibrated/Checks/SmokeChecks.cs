using EvacCluster.Model.Calibrated.Exposure;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Floor and quantities that the smoke says nothing of, where results would look safer than they are.</summary>
internal static class SmokeChecks
{
    // In m². Less is rounding along the edge of a mesh.
    private const double LeastArea = 0.5;

    public static IEnumerable<Finding> Of(Scenario scenario) => scenario.Smoke is not { } smoke
        ? []
        : MissingQuantities(smoke)
            .Concat(smoke.Field is { } fire ? OfField(scenario, smoke, fire) : ThinZones(scenario, smoke))
            .Concat(Fractions(smoke))
            .Concat(Refuges(scenario));

    private static string Either(string[] names) =>
        names.Length > 1 ? $"{string.Join(", ", names[..^1])} or {names[^1]}" : names[0];

    private static IEnumerable<Finding> MissingQuantities(SmokeSettings smoke)
    {
        var missing = Array.FindAll(SmokeQuantity.All, quantity => !smoke.Has(quantity));
        var hasDose = Array.Exists(SmokeQuantity.Asphyxiants, smoke.Has);
        List<string> effects =
        [
            .. smoke.Has(SmokeQuantity.Extinction) ? [] : (string[])["nobody is slowed, and visibility is not judged"],
            .. smoke.Has(SmokeQuantity.Temperature) ? [] : (string[])["heat is not judged, and heat_dose_max is empty"],
            .. hasDose ? [] : (string[])["gases are not judged, and fed_max is empty"],
            .. hasDose && missing.Intersect(SmokeQuantity.Gases).Any() ? (string[])["fed_max counts only the other gases"] : [],
        ];
        if (missing.Length > 0)
        {
            yield return Finding.Warning(
                smoke.Field is null ? "smoke.zones" : "smoke.fds",
                $"The smoke has no {Either([.. missing.Select(quantity => quantity.Name)])}: {string.Join("; ", effects)}.",
                smoke.Field is null
                    ? $"If that matters, give a zone {string.Join(", ", missing.Select(quantity => $"'{quantity.Key}'"))}."
                    : $"If that matters, add horizontal slices of {Either([.. missing.Select(quantity => quantity.Name)])} to "
                    + "the fire. Gases must be a VOLUME FRACTION; a MASS FRACTION is not read.");
        }
    }

    // FDS writes gases in mol/mol, and a value that is copied from there is a millionth of what was meant.
    private static IEnumerable<Finding> Fractions(SmokeSettings smoke) =>
        from zone in smoke.Zones
        from gas in SmokeQuantity.Asphyxiants
        let most = zone.Values[gas.Index]?.Values.Max()
        where most is > 0 and < 1
        select Finding.Warning(
            $"smoke.zones.{zone.Name}.{gas.Key}",
            Invariant($"The {gas.Name} of zone {zone.Name} is at most {most} {gas.Range.Unit}, which looks like another unit."),
            gas == SmokeQuantity.Oxygen
                ? "Give it in %: fresh air has 20.9."
                : "Give it in ppm: 0.001 mol/mol, or 0.1 %, is 1000.");

    private static IEnumerable<Finding> Refuges(Scenario scenario) => scenario.Exits.Where(exit => exit.IsRefuge).Take(1)
        .Select(exit => Finding.Warning(
            $"exits.{exit.Name}.refuge",
            "Whoever reaches a refuge is taken to be safe from the smoke: their dose and their margin end at its door.",
            "Show by other means that each refuge stays tenable until its people are rescued."));

    private static IEnumerable<Finding> ThinZones(Scenario scenario, SmokeSettings smoke) =>
        from zone in smoke.Zones
        where !SiteSmoke.SitesIn(scenario, zone.Name).Any()
        select Finding.Error(
            $"smoke.zones.{zone.Name}",
            $"Zone {zone.Name} is too thin to hold smoke: nobody would ever stand in it.",
            Invariant($"Draw it at least {scenario.CellSize} m wide."));

    private static IEnumerable<Finding> OfField(Scenario scenario, SmokeSettings smoke, SmokeField field)
    {
        if (smoke.Start >= field.Table.KnownUntil)
        {
            yield return Finding.Warning(
                "smoke.start",
                Invariant($"The fire's data end at {field.Table.KnownUntil:0.#} s, before the runs begin."),
                "Its last frame then holds throughout. Lower 'smoke.start', or let FDS run for longer.");
        }

        var (sites, onSites, table) = (Terrain.SitesOf(scenario), SiteSmoke.Of(scenario), field.Table);
        (string What, float[] Values)[] kinds =
            [("extinction", table.Extinction), ("temperature", table.Temperature), ("gases", table.DoseRate)];
        Gap GapIn((string What, float[] Values) kind, bool onStairs)
        {
            var bare = sites.Layout.Sites.Where(site => sites.Reach[site] && (sites.Panels?.IsOnStair(site) ?? false) == onStairs
                && float.IsNaN(SmokeTable.ValueOf(kind.Values, onSites.ColumnOf[site], default))).ToList();
            var area = Math.Round(bare.Sum(sites.Layout.AreaOf), 1);
            return new Gap(kind.What, onStairs, area, bare.ElementAtOrDefault(bare.Count / 2));
        }

        // Stairs seldom have slices, which must not hide a gap on a storey.
        var gaps = field.Shared((sites, nameof(SmokeChecks)), () =>
            kinds.Where(kind => kind.Values.Length > 0).SelectMany(_ => (bool[])[false, true], GapIn).ToList());
        foreach (var alike in gaps.Where(gap => gap.Area >= LeastArea).GroupBy(gap => gap with { What = "" }, gap => gap.What))
        {
            var (_, onStairs, area, site) = alike.Key;
            yield return Finding.Warning(
                "smoke.fds",
                Invariant($"No slice of {Either([.. alike])} covers {area} m² of the ")
                + (onStairs ? "stairs" : Invariant($"floor, which is {100 * area / sites.Reach.FloorArea:0} %"))
                + $", as at {sites.Describe(site)}. People there are taken to be in fresh air.",
                onStairs
                    ? "That is right for a stair that stays free of smoke. Otherwise the fire's meshes must reach over it."
                    : "See where with 'evac check --picture FILE.png'. If the fire lies beside the plan, give 'smoke.offset'. "
                    + "If it is turned, turn the plan to the axes of FDS.");
        }
    }

    /// <summary>Floor without data on one quantity, and a site of it.</summary>
    private sealed record Gap(string What, bool IsOnStairs, double Area, int Site);
}
