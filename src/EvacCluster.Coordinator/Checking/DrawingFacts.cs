using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Dxf;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Coordinator.Checking;

internal sealed record LayerFacts(
    string Name, int Lines, int Closed, int Texts, int Unread, bool Hidden, string? Guess, string? Reason);

/// <summary>
/// What <c>evac check</c> shows of a drawing whose layers are not yet chosen. The property names are those of its JSON.
/// </summary>
internal sealed record DrawingFacts(
    string? StatedUnit, string Unit, string? UnitDoubt, double? FloorM2, string? NoFloor, List<LayerFacts> Layers, string Map)
{
    private const int MostColumns = 130;
    private const int MostRows = 48;

    public string? UnitCaveat { get; init; }

    public static DrawingFacts Of(MapProposal proposal)
    {
        var survey = proposal.File.Survey;
        return new DrawingFacts(
            proposal.File.StatedUnit?.Name,
            proposal.Unit.Name,
            proposal.UnitDoubt,
            proposal.Floor is { } floor ? Math.Round(floor.Parts.Sum(part => part.Area), 1) : null,
            proposal.Failure,
            survey.Layers.ConvertAll(layer => new LayerFacts(
                layer.Name, layer.Curves, layer.Closed, layer.Texts, layer.Unread, layer.IsHidden,
                survey.GuessFor(layer)?.Role.Key(), survey.GuessFor(layer)?.Reason)),
            SettingText.Of(new SettingTable([], proposal.Map.Location).With("map", proposal.Map)))
        {
            UnitCaveat = proposal.UnitCaveat,
        };
    }

    public void Print(LayerPicture picture)
    {
        var columns = Console.IsOutputRedirected ? MostColumns : Math.Clamp(Console.WindowWidth - 1, 20, MostColumns);
        Console.WriteLine(string.Join('\n', picture.ToText(columns, MostRows)));
        Console.WriteLine($"{LayerPicture.Legend}\n--picture FILE.png also shows each layer alone.\n");

        var table = new TextTable().Column("", isNumber: true).Column("layer").Column("lines", isNumber: true)
            .Column("closed", isNumber: true).Column("texts", isNumber: true).Column("unread", isNumber: true).Column("guess");
        static string Count(int count) => count > 0 ? $"{count}" : "";
        foreach (var (index, layer) in Layers.Index())
        {
            var guess = layer.Hidden ? "frozen or off" : layer.Guess is null ? "" : $"{layer.Guess}, by {layer.Reason}";
            table.Row($"{index + 1}", layer.Name, Count(layer.Lines), Count(layer.Closed), Count(layer.Texts),
                Count(layer.Unread), guess);
        }

        table.Print();
        Console.WriteLine(
            StatedUnit is null ? $"\nUnit: the drawing does not say. It is probably '{Unit}'."
            : UnitDoubt is null ? $"\nUnit: the drawing says '{StatedUnit}'."
            : $"\nUnit: the drawing says '{StatedUnit}', but is probably in '{Unit}'. {UnitDoubt}");
        Console.Write(UnitCaveat is null ? "" : $"{UnitCaveat}\n");
        Console.WriteLine(TextTable.Printable(
            FloorM2 is null ? $"Floor: none with these guesses. {NoFloor}" : $"Floor: {FloorM2} m² with these guesses."));
        Console.WriteLine("\nAll of this is a guess. Correct it, and put it into a study beside the drawing, with 'people':\n");
        Console.WriteLine(Map);
    }
}
