using System.Globalization;
using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Entities;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf;

/// <summary>
/// The layers by which JuPedSim takes a drawing. Their names are a convention and no guess, so they need no options.
/// </summary>
internal sealed partial class JuPedSimLayers(DxfFile file)
{
    // In metres: how far from its exit a journey may end.
    private const double Arrival = 0.5;

    private static readonly (string Name, LayerRole Role)[] Roles =
    [
        ("walkablearea", LayerRole.Floor), ("obstacles", LayerRole.Furniture), ("exits", LayerRole.Exits),
        ("distributions", LayerRole.Zones), ("zones", LayerRole.Zones),
    ];

    private static readonly Remark NoCount = new(
        "The drawing gives no head count for these start areas",
        "Write 'number=20' within each. Or give 'people', which is shared among the start areas, or 'populations'.");

    private static readonly Remark OtherParameters = new(
        "These parameters of start areas are not modelled", "Give 'populations' in a study for other speeds and delays.");

    private static readonly Remark Journeys = new(
        "The people of these start areas choose their exit, as their journeys do not end in one and the same",
        "Give 'populations' with an 'exit' in a study.");

    private static readonly Remark Waypoints = new(
        "These journeys are followed to their exits, but not through the points on their way",
        "Expect other times than from JuPedSim.");

    public bool AreThere => Named("walkablearea") is { Curves: > 0 };

    public LayerChoice Choice =>
        new(from each in Roles let layer = Named(each.Name) where layer is not null select (each.Role, layer));

    /// <summary>The layers that are read for the people, and have no role.</summary>
    public IEnumerable<LayerContent> OfPeople => new[] { Named("parameters"), Named("journeys") }.OfType<LayerContent>();

    public bool IsStartArea(int layer) => Named("distributions")?.Index == layer;

    /// <summary>A population for each start area.</summary>
    public List<Population> People(
        List<LayerZone> zones, List<DrawnExit> exits, DrawingTexts texts, DrawingUnit unit, Remarks remarks)
    {
        var (journeys, journeyLayer) = (new List<List<Vector2>>(), Named("journeys")?.Index);
        file.Drawing.Walk(Affine.Scaling(unit.Metres), placed =>
        {
            if (placed.Layer == journeyLayer && placed.Content is Curve curve && journeys.Count < 1000)
            {
                journeys.Add([]);
                curve.Trace(journeys[^1], placed.Frame, Arrival);
            }
        });
        return [.. zones.Where(zone => IsStartArea(zone.Layer)).Select(zone =>
            Parameters(zone, texts, remarks) with { Exit = Destination(zone, journeys, exits, remarks) })];
    }

    private static Population Parameters(LayerZone zone, DrawingTexts texts, Remarks remarks)
    {
        var (group, at) = (new Population(zone.Name, 0) { Zone = zone.Name }, zone.Area.InteriorPoint.Coordinate.ToVector());
        var hasCount = false;
        foreach (var setting in texts.Within(zone.Area).SelectMany(text => Parameter().Matches(text.Text)))
        {
            var number = double.TryParse(setting.Groups[2].Value, CultureInfo.InvariantCulture, out var value)
                ? value
                : double.NaN;
            switch (setting.Groups[1].Value.ToLowerInvariant())
            {
                case "number" when number is >= 0 and <= Scenario.MaxPeople && double.IsInteger(number):
                    (group, hasCount) = (group with { People = (int)number }, true);
                    break;
                case "v0" or "desired_speed" when number is >= 0.1 and <= 5:
                    group = group with { Speed = Distribution.Constant(number) };
                    break;
                case "radius":
                    break;
                default:
                    remarks.Add(OtherParameters, at, $"{Excerpt.Of(setting.Value)}");
                    break;
            }
        }

        if (!hasCount)
        {
            remarks.Add(NoCount, at, $"{Excerpt.Of(zone.Name)}");
        }

        // As in JuPedSim's own files, those who find no room come in when there is some.
        return group with { Arrival = Distribution.Constant(0) };
    }

    private static string? Destination(LayerZone zone, List<List<Vector2>> journeys, List<DrawnExit> exits, Remarks remarks)
    {
        var area = new Area(DrawnShape.Of(zone.Area).ToShape().Segments);
        string? ExitAt(Vector2 end) => exits.Find(exit => exit.Shape.ToShape() is var shape
            && (shape.Segments.Any(side => side.DistanceTo(end) < Arrival)
                || (shape.IsArea && new Area(shape.Segments).Contains(end))))?.Name;
        var own = journeys.FindAll(path => area.Contains(path[0]) || area.Contains(path[^1]));
        var ends = own.Select(path => ExitAt(area.Contains(path[0]) ? path[^1] : path[0])).Distinct().ToList();
        if (ends is [{ } only])
        {
            own.FindAll(path => path.Count > 2).ForEach(path => remarks.Add(Waypoints, path[1], $"from {Excerpt.Of(zone.Name)}"));
            return only;
        }

        if (ends.Count > 0)
        {
            remarks.Add(Journeys, zone.Area.InteriorPoint.Coordinate.ToVector(), $"{Excerpt.Of(zone.Name)}");
        }

        return null;
    }

    private LayerContent? Named(string name) => file.Survey.Layers
        .Where(layer => layer.Name.Equals($"jps-{name}", StringComparison.OrdinalIgnoreCase)
            || (!layer.IsHidden && layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        .MaxBy(layer => layer.Name.Length);

    [GeneratedRegex(@"(\w+)\s*[=:]\s*([^\s,;]+)")]
    private static partial Regex Parameter();
}
