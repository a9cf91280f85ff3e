namespace EvacCluster.Model.Calibrated.Site;

/// <summary>One connected piece of an inner door, or one of the <see cref="Mouths"/> of an exit.</summary>
/// <param name="Name">Its zone or exit.</param>
/// <param name="Exit">The plan's exit, or -1 for an inner door.</param>
/// <param name="Cells">Grid cells.</param>
/// <param name="Lanes">How many cells wide it is.</param>
/// <param name="SpeedFactor">The lowest among its cells.</param>
/// <param name="Capacity">Persons per second.</param>
/// <param name="IsMetered">False for the seam of a periodic plan, which is no door.</param>
internal sealed record Opening(
    string Name, int Exit, int[] Cells, double Lanes, double SpeedFactor, double Capacity, bool IsMetered)
{
    /// <summary>Whether it has only a part of a width or flow that was given for several pieces.</summary>
    public bool IsShared { get; init; }
}
