using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.Smoke;

/// <summary>Something that a fire does to the air. Stored smoke names it by its place in <see cref="All"/>.</summary>
/// <param name="Key">Its key in a zone of a study.</param>
/// <param name="Name">What messages call it.</param>
/// <param name="Range">With the unit in which the model takes it.</param>
/// <param name="InFreshAir">Its value where there is no smoke.</param>
internal sealed record SmokeQuantity(string Key, string Name, ValueRange Range, double InFreshAir)
{
    public static readonly SmokeQuantity Extinction = new("extinction", "extinction", new(0, 10_000, "1/m"), 0);

    public static readonly SmokeQuantity Temperature = new("temperature", "temperature", new(-100, 3000, "°C"), 20);

    public static readonly SmokeQuantity CarbonMonoxide = new("co", "CO", new(0, 1_000_000, "ppm"), 0);

    public static readonly SmokeQuantity CarbonDioxide = new("co2", "CO₂", new(0, 100, "%"), 0);

    public static readonly SmokeQuantity Oxygen = new("o2", "O₂", new(0, 100, "%"), 20.9);

    public static readonly SmokeQuantity HydrogenCyanide = new("hcn", "HCN", new(0, 1_000_000, "ppm"), 0);

    public static readonly SmokeQuantity[] All =
        [Extinction, Temperature, CarbonMonoxide, CarbonDioxide, Oxygen, HydrogenCyanide];

    /// <summary>In the order in which <see cref="Doses.OfGases"/> takes them.</summary>
    public static readonly SmokeQuantity[] Gases = [CarbonMonoxide, CarbonDioxide, Oxygen, HydrogenCyanide];

    /// <summary>The gases that give a dose by themselves. Carbon dioxide only makes people breathe faster.</summary>
    public static readonly SmokeQuantity[] Asphyxiants = [CarbonMonoxide, Oxygen, HydrogenCyanide];

    public int Index => Array.IndexOf(All, this);
}
