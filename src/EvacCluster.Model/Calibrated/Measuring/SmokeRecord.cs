using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>What smoke has done to the people of a run so far. A value is NaN where nobody met the data that it needs.</summary>
/// <param name="Fed">The highest dose of gases.</param>
/// <param name="HeatDose">The highest dose of heat.</param>
/// <param name="Exposed">How many have been in untenable conditions.</param>
/// <param name="Margin">In seconds; infinite if no place where anybody has been becomes untenable.</param>
/// <param name="HeldSeconds">For how long the run has outlasted the data.</param>
internal sealed record SmokeRecord(double Fed, double HeatDose, double Exposed, double Margin, double HeldSeconds);

/// <summary>The result columns of a scenario with smoke.</summary>
internal static class SmokeMetrics
{
    public static readonly Metric Fed = new("fed_max", "", "The highest dose of gases that one person gathered");

    public static readonly Metric HeatDose = new("heat_dose_max", "", "The highest dose of heat that one person gathered");

    public static readonly Metric Exposed = new("exposed", "persons", "How many met untenable conditions");

    public static readonly Metric Margin =
        new("margin_s", "s", "The least, over all places, of when it became untenable minus when the last person left it");

    public static readonly Metric Held =
        new("smoke_held_s", "s", "How long the run outlasted the smoke's data, whose end then held");

    public static IEnumerable<(Metric Metric, Func<SmokeRecord, double> Read)> All =>
    [
        (Fed, smoke => smoke.Fed),
        (HeatDose, smoke => smoke.HeatDose),
        (Exposed, smoke => smoke.Exposed),
        (Margin, smoke => smoke.Margin),
        (Held, smoke => smoke.HeldSeconds),
    ];
}
