using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Buildings;

/// <summary>A rectangle of the sheet that holds a storey, or a piece of a stair's strip.</summary>
/// <param name="Bounds">Around its floor.</param>
/// <param name="Storey">Its storey, or the storey that the piece comes down from.</param>
/// <param name="Stair">The index of the piece's stair; -1 for a storey.</param>
/// <param name="Start">How far along the strip the piece begins, in metres.</param>
internal sealed record Panel(Box Bounds, int Storey, int Stair = -1, double Start = 0)
{
    /// <summary>The corners of panels lie a multiple of so many cells apart, so all repeats of a storey are cut alike.</summary>
    public const int PitchInCells = 5;

    public double End => Start + Bounds.Size.X;

    public Vector2 ToStrip(Vector2 point) => point - Bounds.Min + new Vector2(Start, 0);

    public Vector2 FromStrip(Vector2 point) => point + Bounds.Min - new Vector2(Start, 0);
}
