using EvacCluster.Model.Smoke;

namespace EvacCluster.Plans.Fds;

/// <summary>A quantity of FDS that the model can use.</summary>
/// <param name="Name">As FDS spells it, without the species that smoke is made of.</param>
/// <param name="Unit">The only unit that FDS writes it in.</param>
/// <param name="Gives">What the model makes of it.</param>
/// <param name="Convert">Into the model's unit.</param>
internal sealed record FdsQuantity(string Name, string Unit, SmokeQuantity Gives, Func<double, double> Convert)
{
    /// <summary>A slice file, and in some versions the .smv file, holds no more of a name.</summary>
    public const int NameLength = 30;

    // In metres. FDS writes this visibility wherever it is greater, so it stands for clear air.
    private const double VisibilityInClearAir = 30;

    /// <summary>Of those that give the same, the better comes first.</summary>
    public static readonly FdsQuantity[] All =
    [
        new("EXTINCTION COEFFICIENT", "1/m", SmokeQuantity.Extinction, value => value),
        new("OPTICAL DENSITY", "1/m", SmokeQuantity.Extinction, value => value * 2.302585092994046),
        new("VISIBILITY", "m", SmokeQuantity.Extinction, FromVisibility),
        new("TEMPERATURE", "C", SmokeQuantity.Temperature, value => value),
        new("CARBON MONOXIDE VOLUME FRACTION", "mol/mol", SmokeQuantity.CarbonMonoxide, value => value * 1e6),
        new("CARBON DIOXIDE VOLUME FRACTION", "mol/mol", SmokeQuantity.CarbonDioxide, value => value * 100),
        new("OXYGEN VOLUME FRACTION", "mol/mol", SmokeQuantity.Oxygen, value => value * 100),
        new("HYDROGEN CYANIDE VOLUME FRACTION", "mol/mol", SmokeQuantity.HydrogenCyanide, value => value * 1e6),
    ];

    public static FdsQuantity? Of(FdsSlice slice) => Array.Find(All, known => AreSame(known.Name, slice.Quantity)
        || (known.Gives == SmokeQuantity.Extinction && AreSame($"SOOT {known.Name}", slice.Quantity)));

    public static bool AreSame(string name, string other) => string.Equals(
        name[..Math.Min(name.Length, NameLength)].Trim(), other[..Math.Min(other.Length, NameLength)].Trim(),
        StringComparison.OrdinalIgnoreCase);

    /// <summary>The line of an FDS input file that writes a quantity at a height.</summary>
    public static string LineFor(SmokeQuantity quantity, double z)
    {
        const string Fraction = " VOLUME FRACTION";
        var name = Array.Find(All, known => known.Gives == quantity)!.Name;
        var what = name.EndsWith(Fraction, StringComparison.Ordinal)
            ? $"QUANTITY='VOLUME FRACTION', SPEC_ID='{name[..^Fraction.Length]}'"
            : $"QUANTITY='{name}'";
        return FormattableString.Invariant($"&SLCF PBZ={z:0.0#}, {what}, CELL_CENTERED=T /");
    }

    /// <summary>In the model's unit; NaN for a value that the quantity cannot have.</summary>
    public float Read(float value)
    {
        // The solver leaves a little below zero here and there. Over a burner, smoke and heat may pass the model's range.
        var (converted, range) = (Convert(value), Gives.Range);
        var slack = 1e-4 * range.Max;
        return converted >= range.Min - slack && (converted <= range.Max + slack || Unit != "mol/mol") && float.IsFinite(value)
            ? (float)Math.Clamp(converted, range.Min, range.Max) + 0f
            : float.NaN;
    }

    private static double FromVisibility(double metres) => metres < 0 ? double.NaN
        : Math.Abs(metres - VisibilityInClearAir) < 1e-3 ? 0
        : Tenability.VisibilityFactor / (metres + 0.0);
}
