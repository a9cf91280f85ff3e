using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>
/// The assumptions and limits that bear on this study. They follow docs/models/calibrated-validation.md: change both together.
/// </summary>
internal static class AssumptionSection
{
    private static readonly Assumption[] All =
    [
        new("The calibrated model", scenario => scenario.Model.IsCalibrated,
            "People walk on the plan as it is drawn, and slow down as the crowd ahead gets denser. Every exit, door and narrow "
            + "place passes a set flow for each metre of its width. That flow is an input, not a prediction."),
        new("Validation", scenario => scenario.Model.IsCalibrated,
            "Speeds, flows and the density of queues were compared with published experiments on orderly adults, and the model "
            + "was run through the RiMEA tests; 'evac validate' repeats that. It was fitted to some of those experiments, and "
            + "misses a few of its limits, such as the shares of two streams that merge. It was compared with one real drill."),
        new("A model of cells", scenario => !scenario.Model.IsCalibrated,
            "It is a published rule on square cells, which was not fitted to measurements of people. Its seconds compare "
            + "layouts, and are no evacuation times of a real building. Widths count in whole cells."),
        new("The crowd", scenario => HasPreset(scenario, Preset.Design),
            "The preset 'design' stands for mixed adults. Its flow passes through the whole clear width, without boundary "
            + "layers, so with its own flow it is faster than the SFPE handbook at any usual door, and most at narrow ones."),
        new("The crowd", scenario => HasPreset(scenario, Preset.Laboratory),
            "The preset 'laboratory' stands for the fit young adults of experiments. It is faster than guidelines allow."),
        new("The crowd", scenario => HasPreset(scenario, Preset.Sfpe),
            "The preset 'sfpe' has the flows, speeds and boundary layers of the SFPE handbook. It has no spread of its own, so "
            + "its percentiles say little about that of real crowds."),
        new("Time zero", scenario => scenario.DurationSteps is null,
            "Times run from the alarm until the last person is through an exit. The time to detect a fire and to raise the "
            + "alarm, the way beyond the exits, and any factor of safety are not in them."),
        new("Pre-movement", scenario => scenario.Model.IsCalibrated && PeopleOf(scenario, people => people.Premovement is null),
            "People who were given none set off at once. In real buildings it often takes longer than the walk."),
        new("Choice of exit", scenario => scenario.Model.IsCalibrated && scenario.OpenExits.Length > 1,
            "People weigh the walk against the queues, by a weight that is a judgement and was not measured. Unless the tables "
            + "above say otherwise, everybody knows every exit. Real crowds favour familiar ways, and use exits less evenly."),
        new("Exits in use", scenario => scenario.OpenExits.Length > 1 && scenario.OpenExits.Length == scenario.Plan.Exits.Count
            && scenario.Events.Count == 0,
            "Every exit is open: none is discounted as lost to a fire.", "open_exits", "events"),
        new("Doors", scenario => scenario.Model.IsCalibrated, "They stand open, and take no time to open."),
        new("Opposing streams", scenario => scenario.Populations.Select(people => people.Exit).Distinct().Count() > 1,
            "People who are bound to an exit may meet others head-on. In ways under about 1 m that is not validated, and the "
            + "times vary widely."),
        new("Slow and wide people", scenario => scenario.Populations.Any(people => people.Size > 1 || people.Speed?.Mean < 1),
            "They hold up a door and a stream by amounts that are judgements. Somebody with a size still fits through any gap."),
        new("Nobody needs help", scenario => scenario.Model.IsCalibrated,
            "Everybody moves unaided. Panic, pushing, groups that keep together and lifts are not modelled."),
        new("Stairs", scenario => scenario.Plan.Building?.Stairs.Count > 0,
            "A flight passes a share of the level flow, up as down, which follows from its riser and tread by the SFPE handbook. "
            + "Except under the preset 'sfpe', somebody alone on it is slower than the handbook says, as was measured. Its turns "
            + "cost no flow, and nobody tires. Long climbs and counterflow on stairs are not validated."),
        new("Refuges", scenario => scenario.Refuges.Any(),
            "Whoever reaches one counts as safe, as if through an exit, and it never fills up. Their rescue from there is not in "
            + "the times."),
        new("Ways that close", scenario => scenario.Events.Count > 0,
            "Everybody knows at once when a way closes or opens, without having to see it."),
        new("A stair that closes", ClosesStair,
            "It lets nobody in, and its street door is shut. Those who are on it leave it unharmed at the next door."),
        new("Smoke", scenario => scenario.Smoke is not null,
            "It is an input: this program computes no fire. It slows people and gives them doses of gases and heat by published "
            + "formulas, which were compared with no experiment here, and everybody is the median person. How they avoid it is a "
            + "judgement, and it neither hastens them nor makes them lose their way. Only the quantities that were given count: "
            + "never radiant heat or irritants."),
        new("Slow zones", scenario => scenario.Zones.Any(zone => zone.SpeedFactor < 1),
            "A zone with a speed factor is level floor, the same in both directions. As a stair, its capacity is not validated."),
        new("Fire", scenario => scenario.Fire is not null,
            "It is a spreading obstacle that kills on contact. It gives off no smoke or heat, and its spread is not that of any "
            + "material, so it compares layouts and predicts no real fire."),
        new("Fire and smoke", scenario => scenario is { Fire: null, Smoke: null },
            "Neither is modelled. This report does not say how long the ways out stay tenable.", "fire", "smoke"),
        new("Statistics", _ => true,
            "Intervals are at 95 % confidence. They cover the chance in the runs, not errors of the model or of its inputs."),
    ];

    public static Html Render(Overview overview, ShownPoints shown)
    {
        var scenarios = shown.All.Select(point => point.Typical).OfType<Scenario>().ToList();
        var (study, showsAll) = (overview.Study, shown.All.Count == overview.PointsWithResults);

        // What is said of the whole study must also hold at the points and the draws that are not shown.
        bool MayVary(string key) => study.Questions.Uncertain.Select(input => input.Name).Concat(showsAll ? [] : study.SweptNames)
            .Any(name => name.Split('.')[0] == key) || (!showsAll && overview.Gravest.Count == Overview.MostShown);
        var items =
            from one in All
            where scenarios.Exists(one.Holds) && (one.Keys is [] || (scenarios.TrueForAll(one.Holds) && !one.Keys.Any(MayVary)))
            select Html.Of($"<div><dt>{one.Topic}</dt><dd>{one.Text}</dd></div>");
        var isOld = shown.All.Exists(point => point.Scenario is null);
        return Section.Of(
            "assumptions",
            "Assumptions and limits",
            isOld ? "An earlier revision of the model made some of these results. This list describes the present one." : "",
            Html.Of($"<dl>{items}</dl>"));
    }

    private static bool HasPreset(Scenario scenario, Preset preset) => scenario.Model.Has(ModelFeatures.Openings)
        && Preset.All[(int)scenario.Parameters[CalibratedParameters.PresetName]] == preset;

    private static bool ClosesStair(Scenario scenario) => scenario.Events.Any(
        change => !change.Opens && scenario.Plan.Building?.Stairs.Any(stair => stair.Name == change.Way) == true);

    private static bool PeopleOf(Scenario scenario, Func<Population, bool> holds) =>
        scenario.People + scenario.Plan.People.Length > 0 || scenario.Populations.Any(holds);

    /// <param name="Topic">A word or two.</param>
    /// <param name="Holds">Whether it bears on a point.</param>
    /// <param name="Text">Whole sentences.</param>
    /// <param name="Keys">For what must hold at every point, and not at just one: the keys that it depends on.</param>
    private sealed record Assumption(string Topic, Predicate<Scenario> Holds, string Text, params string[] Keys);
}
