using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>
/// Speed against density. Weidmann's law is v = v₀ (1 − exp(−γ (1/ρ − 1/ρmax) / v₀)), which in a dense crowd hardly depends on
/// the free speed v₀. The SFPE handbook's is a straight line.
/// </summary>
internal readonly record struct SpeedLaw
{
    // Even the densest crowd shuffles on, so that nothing locks up: at this times the cube of the area for each person, which
    // is 0.06 m/s at Weidmann's 5.4 persons/m², and at no more than 0.15 m/s.
    private const float Creep = 9f;
    private const float FastestCreep = 0.15f;

    // The handbook's line is 1.40 (1 − 0.266 ρ) m/s, and reaches its free speed of 1.19 m/s at 0.54 persons/m².
    private const float HandbookAreaAtRest = 0.266f;
    private const float HandbookIntercept = 1.40f / 1.19f;

    private readonly float usualSpeed;
    private readonly float areaAtRest;
    private readonly float gamma;
    private readonly bool isLinear;

    private SpeedLaw(double usualSpeed, double areaAtRest, double gamma, bool isLinear) =>
        (this.usualSpeed, this.areaAtRest, this.gamma, this.isLinear) =
            ((float)usualSpeed, (float)areaAtRest, (float)gamma, isLinear);

    /// <summary>In persons/m²: where people would stand, if they did not shuffle on.</summary>
    public double JamDensity => 1 / areaAtRest;

    /// <summary>The law whose flow peaks at the given one.</summary>
    /// <param name="usualSpeed">In m/s.</param>
    /// <param name="jamDensity">In persons/m².</param>
    /// <param name="peakFlow">In persons per second and metre.</param>
    public static SpeedLaw Weidmann(double usualSpeed, double jamDensity, double peakFlow)
    {
        var (low, high, law) = (0.0, 100.0, default(SpeedLaw));
        for (var halving = 0; halving < 24; halving++)
        {
            var gamma = (low + high) / 2;
            law = new SpeedLaw(usualSpeed, 1 / jamDensity, gamma, isLinear: false);
            (low, high) = law.PeakFlow(1) < peakFlow ? (gamma, high) : (low, gamma);
        }

        return law;
    }

    /// <param name="flowRatio">The specific flow over the handbook's own.</param>
    public static SpeedLaw Handbook(double flowRatio) =>
        new(Preset.Sfpe.Speed, HandbookAreaAtRest / flowRatio, 0, isLinear: true);

    /// <summary>In m/s.</summary>
    /// <param name="freeSpeed">On this ground, in m/s.</param>
    /// <param name="areaPerPerson">In m².</param>
    /// <param name="briskness">Multiplies the speed at which people follow each other in a dense crowd.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Speed(float freeSpeed, float areaPerPerson, float briskness)
    {
        var area = float.MaxNative(areaPerPerson, 0.16f);

        // The first terms of the exponential series are within a thousandth of it, and give the same bits everywhere.
        var x = float.MinNative(gamma * briskness * (area - areaAtRest) / freeSpeed, 1000);
        var speed = isLinear
            ? freeSpeed * float.MinNative(1, HandbookIntercept * (1 - (areaAtRest / area)))
            : x <= 0 ? 0
            : freeSpeed
            - (freeSpeed / (1 + (x * (1 + (x * ((1f / 2) + (x * ((1f / 6) + (x * ((1f / 24) + (x * (1f / 90))))))))))));
        return float.MaxNative(speed, float.MinNative(Creep * area * area * area, FastestCreep));
    }

    /// <summary>The share of the level flow that ground with a speed factor carries: about two thirds at half speed.</summary>
    public double ShareOfFlow(double speedFactor) => speedFactor >= 1 ? 1 : PeakFlow(speedFactor) / PeakFlow(1);

    private double PeakFlow(double speedFactor)
    {
        var peak = 0.0;
        for (var density = 0.5; density * areaAtRest < 1; density += 0.05)
        {
            peak = Math.Max(
                peak, density * Speed((float)(usualSpeed * speedFactor), (float)(1 / density), (float)Math.Sqrt(speedFactor)));
        }

        return peak;
    }
}
