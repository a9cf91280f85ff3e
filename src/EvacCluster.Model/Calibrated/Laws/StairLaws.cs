namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>What a slope does to speed and flow. Slopes are rise over run, and speeds are along the incline.</summary>
internal static class StairLaws
{
    // The SFPE handbook's constant k is 1.40 m/s on the level, and 0.863 m/s times the root of tread over riser on its stairs.
    private const double LevelConstant = 1.40;
    private const double StairConstant = 0.863;

    // The handbook's gentlest stair. Between it and the level, a slope counts in proportion.
    private const double GentlestStair = 0.5;

    // People who have a stair to themselves were measured at 0.6 to 0.75 m/s horizontally on the way down. The middle of that is
    // this share of what the handbook's constant, which is for crowds, leaves of 1.34 m/s on steps of 0.18 by 0.28 m.
    private const double AloneOverHandbook = 0.78;

    // Free speeds up a stair are about this share of those down it, in measurements and in IMO's tables.
    private const double UpOverDown = 0.8;

    /// <summary>The share of a crowd's level speed and of the level flow that is left.</summary>
    public static double ShareOfLevel(double slope) =>
        Eased(StairConstant / LevelConstant / Math.Sqrt(Math.Max(Math.Abs(slope), GentlestStair)), slope);

    /// <summary>The share of their level speed at which somebody goes down a flight that they have to themselves.</summary>
    public static double Descending(double slope, Preset preset) =>
        ShareOfLevel(slope) * (preset == Preset.Sfpe ? 1 : Eased(AloneOverHandbook, slope));

    /// <summary>The free speed upwards over that downwards. The handbook makes no difference.</summary>
    public static double Climbing(double slope, Preset preset) => preset == Preset.Sfpe ? 1 : Eased(UpOverDown, slope);

    private static double Eased(double onStair, double slope) =>
        1 - ((1 - onStair) * Math.Min(1, Math.Abs(slope) / GentlestStair));
}
