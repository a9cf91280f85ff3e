namespace EvacCluster.Model.Declarations;

/// <summary>
/// The range and unit of each number in a scenario. The study reader, the models' checks, the check of messages and the
/// schema all take them from here. A range may grow but never shrink, because stored studies must still open.
/// </summary>
internal static class SettingRanges
{
    public const int MaxPeople = 2_000_000;

    public static readonly ValueRange People = ValueRange.Whole(0, MaxPeople);

    public static readonly ValueRange Density = new(0, 100, "persons/m²");

    public static readonly ValueRange AreaPerPerson = new(0.01, 1_000_000, "m²");

    public static readonly ValueRange Size = new(1, 10);

    public static readonly ValueRange Share = new(0, 1);

    public static readonly ValueRange Steps = ValueRange.Whole(1, 1_000_000_000);

    public static readonly ValueRange WarmupSteps = Steps with { Min = 0 };

    public static readonly ValueRange Width = new(0.05, 100_000, "m");

    public static readonly ValueRange MaxFlow = new(0.001, 1_000_000, "persons/s");

    public static readonly ValueRange Familiarity = new(0.001, 1000);

    public static readonly ValueRange SpeedFactor = new(0.05, 5);

    public static readonly ValueRange Speed = new(0.1, 10, "m/s");

    /// <summary>The deviation and the bounds of a distribution of speeds, which may reach past the speeds themselves.</summary>
    public static readonly ValueRange SpeedSpread = Speed with { Min = 0, Max = 20 };

    public static readonly ValueRange Elevation = new(-10_000, 10_000, "m");

    public static readonly ValueRange StoreyHeight = new(0.05, 100, "m");

    public static readonly ValueRange StairWidth = new(0.3, 50, "m");

    public static readonly ValueRange Riser = new(0.05, 0.25, "m");

    public static readonly ValueRange Tread = new(0.15, 2, "m");

    public static readonly ValueRange EventTime = new(0, 1_000_000, "s");

    public static readonly ValueRange Premovement = new(0, 86_400, "s");

    public static readonly ValueRange TimeLimit = new(0.001, 1_000_000_000, "s");

    /// <summary>The shape parameter of a Weibull or gamma distribution.</summary>
    public static readonly ValueRange DistributionShape = new(0.1, 1000);
}
