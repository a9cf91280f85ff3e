using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Buildings;

/// <summary>One level of a building. On the sheet it is turned so that most of its walls follow the axes.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Elevation">Of its floor, in metres.</param>
/// <param name="Axis">The unit vector of the user's coordinates that points to the right on the sheet.</param>
/// <param name="Shift">Where the origin of the user's coordinates lies on the sheet.</param>
internal sealed record Storey(string Name, double Elevation, Vector2 Axis, Vector2 Shift)
{
    /// <summary>The name that it shares with its repeats, or else its own.</summary>
    public string Family { get; init; } = Name;

    public Vector2 ToSheet(Vector2 point) => (new Vector2(Axis.Dot(point), Axis.Cross(point)) + Shift).Rounded();

    public Vector2 FromSheet(Vector2 point) => (Axis * (point.X - Shift.X)) + (Axis.Left * (point.Y - Shift.Y));
}
