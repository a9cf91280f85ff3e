namespace EvacCluster.Model.Scenarios;

/// <param name="Spread">The chance that one burning neighbour lights a cell within 0.6 s.</param>
/// <param name="RandomOrigin">Start on a random cell; only where the plan has no fire drawn in it.</param>
internal sealed record FireSettings(double Spread = FireSettings.DefaultSpread, bool RandomOrigin = false)
{
    public const double DefaultSpread = 0.01;
}

/// <param name="Name">An exit of the plan.</param>
/// <param name="Width">Its true width in metres, where that differs from its cells.</param>
/// <param name="MaxFlow">Persons per second.</param>
/// <param name="Familiarity">Divides the distance to it.</param>
/// <param name="IsRefuge">Whether it is a safe place inside the building, for those who can reach no other exit.</param>
internal sealed record ExitSettings(
    string Name, double? Width = null, double? MaxFlow = null, double? Familiarity = null, bool IsRefuge = false);

/// <param name="Name">A zone of the plan.</param>
/// <param name="SpeedFactor">Multiplies the speed of people in it.</param>
/// <param name="Measure">Report density, speed and flow in it.</param>
internal sealed record ZoneSettings(string Name, double SpeedFactor = 1, bool Measure = false);

/// <param name="Name">The zone of the plan that is an inner door.</param>
/// <param name="Width">Its true width in metres.</param>
/// <param name="MaxFlow">Persons per second.</param>
internal sealed record DoorSettings(string Name, double? Width = null, double? MaxFlow = null);

/// <param name="At">In seconds from the alarm.</param>
/// <param name="Way">An exit, a door or a stair.</param>
/// <param name="Opens">False if it closes.</param>
internal sealed record WayEvent(double At, string Way, bool Opens = false);
