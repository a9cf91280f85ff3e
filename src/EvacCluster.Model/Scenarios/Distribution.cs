namespace EvacCluster.Model.Scenarios;

/// <summary>The numbers are stored: add to them, never reorder.</summary>
internal enum DistributionKind
{
    Constant = 0,
    Uniform = 1,
    Normal = 2,
    LogNormal = 3,
}

/// <summary>
/// A quantity that differs from person to person. Mean and deviation are those of the quantity itself, also when it is
/// log-normal, before it is truncated to [Min, Max].
/// </summary>
internal sealed record Distribution(DistributionKind Kind, double Mean, double Deviation, double Min, double Max)
{
    public static Distribution Constant(double value) => new(DistributionKind.Constant, value, 0, value, value);

    public static Distribution Uniform(double min, double max) => new(DistributionKind.Uniform, (min + max) / 2, 0, min, max);

    public static Distribution Normal(double mean, double deviation, double min = 0, double max = double.PositiveInfinity) =>
        new(DistributionKind.Normal, mean, deviation, min, max);

    public static Distribution LogNormal(double mean, double deviation, double min = 0, double max = double.PositiveInfinity) =>
        new(DistributionKind.LogNormal, mean, deviation, min, max);
}
