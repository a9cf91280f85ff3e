using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Studies.Definition.Keys;
using static EvacCluster.Coordinator.Dashboard.Sandbox.DrawingChoice;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>Drawings with their layers, exits and stairs, from the lowest storey up.</summary>
/// <param name="Drawings">One for each storey that has its own.</param>
/// <param name="Repeats">How many more storeys are like the last.</param>
/// <param name="StoreyHeight">In metres.</param>
/// <param name="StairWidth">In metres.</param>
/// <param name="StairsLeadOut">Whether each stair has a street door at its foot.</param>
/// <param name="People">The head count to start with.</param>
/// <param name="Draft">What an earlier round made of them. All but its plan is kept.</param>
internal sealed record DrawingStudy(
    DrawingChoice[] Drawings, int Repeats, double StoreyHeight, double StairWidth, bool StairsLeadOut, int People, Draft? Draft)
{
    private const string Ground = "ground";

    public OpenedDraft ToDraft()
    {
        if (Drawings.Length == 0 || Array.Exists(Drawings, drawing => drawing is null))
        {
            throw new InputException(SandboxLimits.Place, "There is no drawing.", "Open one.");
        }

        var name = Path.GetFileNameWithoutExtension(Drawings[0].File.Name);
        var draft = Draft ?? new Draft(name, ModelCatalog.DefaultName, [], Text($"{People}").Text, "1", "100", "", []);
        var more = YamlReader.Read(draft.More, SandboxLimits.Place, new ProblemList()) as SettingTable ?? Table();
        draft = draft with
        {
            More = SettingText.Of(more.With(ScenarioKeys.Map.Name, ToMap())),
            Files = [.. Drawings.Select(drawing => drawing.File)],
        };
        return new OpenedDraft(draft, [], []);
    }

    private SettingTable ToMap()
    {
        if (Drawings is [{ Stairs: [] } only] && Repeats == 0)
        {
            return only.ToMap();
        }

        var storeys =
            Drawings.Select((drawing, index) => (Name: index == 0 ? Ground : Text($"storey-{index}").Text, Drawing: drawing))
            .Concat(Repeats > 0 ? [("upper", Drawings[^1].WithoutExits())] : []).ToList();
        var plans = storeys.Select((storey, index) =>
        {
            var plan = storey.Drawing.ToMap(Drawings.Take(index).Sum(below => below.Exits.Length))
                .With("elevation", Text($"{Math.Round(index * StoreyHeight, 3)}"));
            var isRepeated = index == Drawings.Length && Repeats > 1;
            return (storey.Name,
                (Setting)(isRepeated ? plan.With("repeat", Text($"{Repeats}")).With("every", Text($"{StoreyHeight}")) : plan));
        });
        var stairs = Enumerable.Range(0, Drawings.Max(drawing => drawing.Stairs.Length)).Select(index =>
        {
            var doors = storeys.Where(storey => index < storey.Drawing.Stairs.Length)
                .Select(storey => (storey.Name, (Setting)storey.Drawing.Line(storey.Drawing.Stairs[index])));
            var stair = Table(("door", Table(doors)), ("width", Text($"{StairWidth}")));
            return (Text($"stair-{index + 1}").Text,
                (Setting)(StairsLeadOut ? stair.With("exit", Table(("width", Text($"{StairWidth}")))) : stair));
        }).ToList();
        return stairs.Count > 0 ? Table(("storeys", Table(plans)), ("stairs", Table(stairs))) : Table(("storeys", Table(plans)));
    }
}
