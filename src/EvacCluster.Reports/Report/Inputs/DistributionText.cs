using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>A distribution in words, without its unit.</summary>
internal static class DistributionText
{
    public static string Of(Distribution values) => values switch
    {
        _ when values.Min == values.Max => Number(values.Min),
        { Kind: DistributionKind.Uniform } => $"uniform, {Number(values.Min)} to {Number(values.Max)}",
        { Deviation: 0 } => Number(values.Mean),
        { Kind: DistributionKind.Triangular } =>
            $"triangular, {Number(values.Least)} to {Number(values.Most)}, likeliest {Number(values.Likeliest)}"
            + Cut(values, values.Least, values.Most),
        { Kind: DistributionKind.Weibull or DistributionKind.Gamma } =>
            $"{(values.Kind == DistributionKind.Gamma ? "gamma" : "Weibull")}, shape {Number(values.Shape)}, "
            + $"scale {Number(values.Scale)}{Cut(values, 0, double.PositiveInfinity)}",
        _ => $"{(values.Kind == DistributionKind.Normal ? "normal" : "log-normal")}, mean {Number(values.Mean)}, "
            + $"deviation {Number(values.Deviation)}{Cut(values, 0, double.PositiveInfinity)}",
    };

    public static string Number(double value) => $"{value:0.####}";

    private static string Cut(Distribution values, double least, double most) => (values.Min > least, values.Max < most) switch
    {
        (true, true) => $", cut at {Number(values.Min)} and {Number(values.Max)}",
        (true, false) => $", at least {Number(values.Min)}",
        (false, true) => $", at most {Number(values.Max)}",
        _ => "",
    };
}
