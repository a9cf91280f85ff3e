using EvacCluster.Model;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using Google.Protobuf;

namespace EvacCluster.Studies.Tests.Storage;

public class DamagedMessageTests
{
    private static readonly Plan Room = TextMap.Parse("#A#B#\n#@11#\n#..2#\n#####");

    private static readonly Scenario Sound = Scenario.Of(Room, ModelCatalog.Find("calibrated")!) with
    {
        Populations = [new("staff", 1) { Zone = "1", Exit = "A", Speed = Distribution.Normal(1.2, 0.2) }],
        Exits = [new("A", Width: 0.9)],
        Zones = [new("1", SpeedFactor: 0.5)],
        Doors = [new("2", Width: 0.8)],
    };

    private static readonly Dictionary<string, Action<PlanData>> PlanDamage = new()
    {
        ["no storey"] = plan => plan.Storeys.Clear(),
        ["too few cells"] = plan => plan.Storeys[0].Height++,
        ["negative size"] = plan => (plan.Storeys[0].Width, plan.Storeys[0].Height) = (-5, -4),
        ["unknown kind"] = plan => plan.Storeys[0].Cells = ByteString.CopyFrom([7, .. plan.Storeys[0].Cells.Skip(1)]),
        ["cells of no size"] = plan => plan.Storeys[0].Placement = new(),
        ["exit outside"] = plan => plan.Exits[0].Cells[0] = 20,
        ["exit on a wall"] = plan => plan.Exits[0].Cells[0] = 0,
        ["exit cell without an exit"] = plan => plan.Exits.RemoveAt(1),
        ["two exits on one cell"] = plan => plan.Exits[1].Cells[0] = 1,
        ["exit name twice"] = plan => plan.Exits[1].Name = "a",
        ["zone without a name"] = plan => plan.Zones[0].Name = "",
        ["zone outside"] = plan => plan.Zones[0].Cells.Add(-1),
        ["person outside"] = plan => plan.People.Add(int.MaxValue),
        ["person in a wall"] = plan => plan.People.Add(0),
        ["two people on one cell"] = plan => plan.People.Add(plan.People[0]),
        ["fire outside"] = plan => plan.Fire.Add(20),
    };

    private static readonly Dictionary<string, Action<ScenarioData>> ScenarioDamage = new()
    {
        ["unknown open exit"] = scenario => scenario.OpenExits.Add(2),
        ["open exit twice"] = scenario => scenario.OpenExits.Add(1),
        ["no steps"] = scenario => scenario.MaxSteps = 0,
        ["negative duration"] = scenario => scenario.DurationSteps = -1,
        ["negative warm-up"] = scenario => scenario.WarmupSteps = -1,
        ["negative people"] = scenario => scenario.People = -1,
        ["too many people in all"] = scenario => scenario.People = Scenario.MaxPeople,
        ["parameter twice"] = scenario => scenario.Parameters.Add(scenario.Parameters[0]),
        ["spread above 1"] = scenario => scenario.Fire = new() { Spread = 2 },
        ["negative population"] = scenario => scenario.Populations[0].People = -1,
        ["unknown start zone"] = scenario => scenario.Populations[0].Zone = "9",
        ["unknown own exit"] = scenario => scenario.Populations[0].Exit = "Z",
        ["unknown distribution"] = scenario => scenario.Populations[0].Speed.Shape = (DistributionData.Types.Shape)99,
        ["speed that is no number"] = scenario => scenario.Populations[0].Speed.Mean = double.NaN,
        ["unknown exit"] = scenario => scenario.Exits[0].Name = "Z",
        ["width that is no number"] = scenario => scenario.Exits[0].Width = double.NaN,
        ["zone that stops people"] = scenario => scenario.Zones[0].SpeedFactor = 0,
        ["unknown door"] = scenario => scenario.Doors[0].Name = "9",
    };

    [Fact]
    public void Sound_messages_come_back_unchanged()
    {
        var data = ScenarioCodec.Encode(Sound);

        Assert.Equal(data, ScenarioCodec.Encode(ScenarioCodec.Decode(data, PlanCodec.Decode(PlanCodec.Encode(Room)))));
    }

    [Fact]
    public void A_damaged_plan_is_refused() => Assert.All(PlanDamage, damage =>
    {
        var data = PlanCodec.Encode(Room);
        damage.Value(data);
        Assert.Throws<InvalidDataException>(() => PlanCodec.Decode(data));
    });

    [Fact]
    public void A_damaged_scenario_is_refused() => Assert.All(ScenarioDamage, damage =>
    {
        var data = ScenarioCodec.Encode(Sound);
        damage.Value(data);
        Assert.Throws<InvalidDataException>(() => ScenarioCodec.Decode(data, Room));
    });
}
