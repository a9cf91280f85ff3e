using System.Globalization;

namespace EvacCluster.Model.Declarations;

/// <summary>The numbers that a setting may take, both ends included.</summary>
internal sealed record ValueRange(double Min, double Max, string Unit = "")
{
    public bool IsWhole { get; init; }

    public static ValueRange Whole(int min, int max) => new(min, max) { IsWhole = true };

    /// <summary>False for NaN.</summary>
    public bool Contains(double value) => value >= Min && value <= Max && (!IsWhole || double.IsInteger(value));

    /// <summary>Such as "0.1 to 10 m/s".</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Min} to {Max} {Unit}").TrimEnd();
}
