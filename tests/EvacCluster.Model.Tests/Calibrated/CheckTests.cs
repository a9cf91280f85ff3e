using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Calibrated;

public sealed class CheckTests
{
    private static readonly Scenario Plain = Stage.Drawn("""
        A111.2...#44B
        #111.2.3.#44#
        #111.2...####
        """, people: 1);

    private static readonly Population Staff = new("staff", 2) { Zone = "1" };

    private static readonly Dictionary<string, (Scenario Scenario, Severity Severity, string Key)> Faults = new()
    {
        ["too many for the zone"] = (Plain.With(Staff with { People = 10 }), Severity.Error, "populations.staff.people"),
        ["no way to the exit"] = (Plain.With(Staff with { Exit = "B" }), Severity.Error, "populations.staff.exit"),
        ["no way from a part"] = (Plain.With(Staff with { Zone = null, Exit = "B" }), Severity.Warning, "populations.staff.exit"),
        ["closed exit"] =
            (Plain.With(Staff with { Exit = "B" }) with { OpenExits = [0] }, Severity.Warning, "populations.staff.exit"),
        ["lopsided spread"] = (Stage.Drawn("@.A", "flow_sd 0.1"), Severity.Warning, "parameters.flow_sd"),
        ["standing still"] = (Speed(Distribution.Constant(0)), Severity.Error, "populations.staff.speed"),
        ["metres a minute"] = (Speed(Distribution.Uniform(60, 90)), Severity.Error, "populations.staff.speed"),
        ["kilometres an hour"] = (Speed(Distribution.Constant(5)), Severity.Warning, "populations.staff.speed"),
        ["crawlers"] = (Speed(Distribution.Normal(1, 0.6)), Severity.Warning, "populations.staff.speed"),
        ["limits in the tail"] = (Speed(Distribution.Normal(1, 0.1, 2, 3)), Severity.Error, "populations.staff.speed"),
        ["before the alarm"] = (Delay(Distribution.Uniform(-5, 5)), Severity.Error, "populations.staff.premovement"),
        ["after the last step"] = (Delay(Distribution.Constant(1e6)), Severity.Warning, "populations.staff.premovement"),
        ["cut off at zero"] = (Delay(Distribution.Normal(30, 30)), Severity.Warning, "populations.staff.premovement"),
        ["too wide for the zone"] = (Plain.With(Staff with { Size = 5 }), Severity.Error, "populations.staff.people"),
        ["one column twice"] = (Plain.With(new("a b", 1), new("A-b", 1)), Severity.Error, "populations.A-b"),
        ["exit wider than drawn"] = (Plain with { Exits = [new("A", 3)] }, Severity.Error, "exits.A.width"),
        ["door in centimetres"] = (Plain with { Doors = [new("2", 90)] }, Severity.Error, "doors.2.width"),
        ["no flow"] = (Plain with { Exits = [new("A", MaxFlow: 0)] }, Severity.Error, "exits.A.max_flow"),
        ["door in the open"] = (Plain with { Doors = [new("3", 0.4)] }, Severity.Warning, "doors.3"),
        ["one width for two doors"] = (Stage.Drawn("A.2.@.2.") with { Doors = [new("2", 0.8)] }, Severity.Warning, "doors.2"),
        ["stair that stops"] = (Plain with { Zones = [new("1", 0)] }, Severity.Error, "zones.1.speed_factor"),
        ["no entrance"] = (Plain with { IsPeriodic = true, DurationSteps = 9 }, Severity.Error, "boundary"),
        ["other cells"] = (Stage.Drawn("@A", "cell_size 0.5"), Severity.Warning, "parameters.cell_size"),
        ["long steps"] = (Stage.Drawn("@A", "step_seconds 5"), Severity.Warning, "parameters.step_seconds"),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_fault_is_blamed_on_its_key(string name)
    {
        var (scenario, severity, key) = Faults[name];
        var finding = Assert.Single(scenario.Findings(), finding => finding.Key != "map");

        Assert.Equal((severity, key), (finding.Severity, finding.Key));
    }

    [Fact]
    public void A_sound_study_has_no_findings()
    {
        var staff =
            Staff with { Exit = "A", Speed = Distribution.Normal(1.34, 0.26), Premovement = Distribution.LogNormal(120, 90) };

        Assert.Empty((Plain.With(staff) with { Doors = [new("2", 1)], Exits = [new("A", 0.7)] }).Findings());
    }

    private static Scenario Speed(Distribution speed) => Plain.With(Staff with { Speed = speed });

    private static Scenario Delay(Distribution delay) => Plain.With(Staff with { Premovement = delay });
}
