using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Scenarios;

/// <summary>The numbers are stored: add to them, never reorder.</summary>
internal enum DistributionKind
{
    Constant = 0,
    Uniform = 1,
    Normal = 2,
    LogNormal = 3,
    Triangular = 4,
    Weibull = 5,
    Gamma = 6,
}

/// <summary>
/// A quantity that differs from person to person. Mean and deviation are those of the quantity itself, also when it is
/// log-normal, before it is truncated to [Min, Max].
/// </summary>
internal sealed record Distribution(DistributionKind Kind, double Mean, double Deviation, double Min, double Max)
{
    /// <summary>Where a triangular distribution begins, before it is truncated.</summary>
    public double Least { get; init; }

    public double Likeliest { get; init; }

    public double Most { get; init; }

    /// <summary>The shape parameter of a Weibull or gamma distribution.</summary>
    public double Shape { get; init; }

    public double Scale { get; init; }

    public static Distribution Constant(double value) => new(DistributionKind.Constant, value, 0, value, value);

    public static Distribution Uniform(double min, double max) => new(DistributionKind.Uniform, (min + max) / 2, 0, min, max);

    public static Distribution Normal(double mean, double deviation, double min = 0, double max = double.PositiveInfinity) =>
        new(DistributionKind.Normal, mean, deviation, min, max);

    public static Distribution LogNormal(double mean, double deviation, double min = 0, double max = double.PositiveInfinity) =>
        new(DistributionKind.LogNormal, mean, deviation, min, max);

    public static Distribution Triangular(double least, double likeliest, double most)
    {
        var (rise, width) = (likeliest - least, most - least);
        var deviation = Math.Sqrt(((rise * rise) + (width * width) - (rise * width)) / 18);
        return new(DistributionKind.Triangular, (least + likeliest + most) / 3, deviation, least, most)
        {
            Least = least,
            Likeliest = likeliest,
            Most = most,
        };
    }

    public static Distribution Weibull(double shape, double scale)
    {
        double Moment(int order) => PortableMath.Exp(GammaFunction.Log(1 + (order / shape)));

        var deviation = scale * Math.Sqrt(Moment(2) - (Moment(1) * Moment(1)));
        return new(DistributionKind.Weibull, scale * Moment(1), deviation, 0, double.PositiveInfinity)
        {
            Shape = shape,
            Scale = scale,
        };
    }

    public static Distribution Gamma(double shape, double scale) =>
        new(DistributionKind.Gamma, shape * scale, Math.Sqrt(shape) * scale, 0, double.PositiveInfinity)
        {
            Shape = shape,
            Scale = scale,
        };
}
