using EvacCluster.Model.Geometry;
using static System.FormattableString;

namespace EvacCluster.Model.Buildings;

/// <summary>A point of a building as its user knows it.</summary>
/// <param name="Storey">The index of its storey; on a stair, of the storey that the stair comes down from there.</param>
/// <param name="Stair">The index of its stair, or -1.</param>
/// <param name="Point">In the user's coordinates, in metres.</param>
/// <param name="Elevation">Of the floor, in metres.</param>
internal readonly record struct Place(int Storey, int Stair, Vector2 Point, double Elevation);

/// <summary>
/// A building as true shapes. The square cells of the published models and the sites of <c>calibrated</c> are both made from it.
/// </summary>
/// <param name="Sheet">
/// All of it on one plane. For a plain plan that is the drawing itself. Storeys lie side by side on it, as on an architect's
/// sheet, with the stairs unrolled beside them, so that cells, sites and pictures need no third dimension.
/// </param>
internal sealed record Building(FloorPlan Sheet)
{
    /// <summary>In metres. Further from the origin, a double no longer holds a hundredth of a millimetre to spare.</summary>
    public const double Furthest = 1e8;

    public const int MostStoreys = 200;

    /// <summary>From the lowest to the highest. A plain plan has none.</summary>
    public IReadOnlyList<Storey> Storeys { get; init; } = [];

    public IReadOnlyList<Stair> Stairs { get; init; } = [];

    /// <summary>The parts of the sheet: first each storey, in their order, and then each stair's pieces from below.</summary>
    public IReadOnlyList<Panel> Panels { get; init; } = [];

    public bool HasStoreys => Storeys.Count > 0;

    public int IndexOfStorey(string name) => IndexOf(Storeys.Select(storey => storey.Name), name);

    public int IndexOfStair(string name) => IndexOf(Stairs.Select(stair => stair.Name), name);

    /// <summary>The index of the panel nearest to a point of the sheet.</summary>
    public int PanelAt(Vector2 point)
    {
        var (nearest, least) = (0, double.PositiveInfinity);
        for (var panel = 0; panel < Panels.Count && least > 0; panel++)
        {
            var distance = Panels[panel].Bounds.NearestTo(point).DistanceTo(point);
            (nearest, least) = distance < least ? (panel, distance) : (nearest, least);
        }

        return nearest;
    }

    public Place PlaceOf(Vector2 point) => HasStoreys ? PlaceOf(point, Panels[PanelAt(point)]) : new(0, -1, point, 0);

    public Place PlaceOf(Vector2 point, Panel panel)
    {
        if (panel.Stair < 0)
        {
            var storey = Storeys[panel.Storey];
            return new(panel.Storey, -1, storey.FromSheet(point), storey.Elevation);
        }

        var (inPlan, elevation) = Stairs[panel.Stair].Fold(panel.ToStrip(point));
        return new(panel.Storey, panel.Stair, inPlan, elevation);
    }

    /// <summary>A point of the sheet as messages name it.</summary>
    public string Describe(Vector2 point) => PlaceOf(point) switch
    {
        _ when !HasStoreys => point.Describe(),
        { Stair: < 0 } place => $"{place.Point.Describe()} on {Storeys[place.Storey].Name}",
        var place => Invariant($"elevation {Math.Round(place.Elevation, 1) + 0.0:0.#} m on stair {Stairs[place.Stair].Name}"),
    };

    private static int IndexOf(IEnumerable<string> names, string name) => names.Index()
        .FirstOrDefault(
            other => string.Equals(other.Item, name, StringComparison.OrdinalIgnoreCase), (Index: -1, Item: "")).Index;
}
