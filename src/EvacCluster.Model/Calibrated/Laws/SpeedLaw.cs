using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>
/// Weidmann's law of speed against density, v = v₀ (1 − exp(−γ (1/ρ − 1/ρmax) / v₀)). In a dense crowd it hardly depends on the
/// free speed v₀. The flow γ is set so that the law's peak lies a little above the specific flow, which leaves it to the gates to
/// decide how much a way carries.
/// </summary>
internal readonly record struct SpeedLaw
{
    /// <summary>Weidmann's mean free speed, in m/s.</summary>
    public const double UsualSpeed = 1.34;

    public const double MinSpeed = 0.1;
    public const double MaxSpeed = 10;

    /// <summary>Weidmann's density of a standing crowd, in persons/m².</summary>
    public const double JamDensity = 5.4;

    private readonly float gamma;
    private readonly float creep;

    public SpeedLaw(double specificFlow, Calibration calibration)
    {
        SpecificFlow = specificFlow;
        creep = (float)(calibration.Creep * specificFlow);
        var (low, high) = (0.0, 100.0);
        for (var halving = 0; halving < 24; halving++)
        {
            gamma = (float)((low + high) / 2);
            (low, high) = PeakFlow(1) < calibration.Headroom * specificFlow ? ((double)gamma, high) : (low, (double)gamma);
        }
    }

    /// <summary>In persons per second and metre.</summary>
    public double SpecificFlow { get; }

    /// <summary>In m/s.</summary>
    /// <param name="freeSpeed">On this ground, in m/s.</param>
    /// <param name="areaPerPerson">In m²; infinite if nobody is in view.</param>
    /// <param name="stride">The root of the ground's speed factor. On a stair people follow each other that much more slowly.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Speed(float freeSpeed, float areaPerPerson, float stride)
    {
        // The first terms of the exponential series are within a thousandth of it, and give the same bits everywhere.
        var x = float.MinNative(gamma * stride * (areaPerPerson - (float)(1 / JamDensity)) / freeSpeed, 1000);
        var growth = 1 + (x * (1 + (x * ((1f / 2) + (x * ((1f / 6) + (x * ((1f / 24) + (x * (1f / 90))))))))));
        return float.MaxNative(freeSpeed - (freeSpeed / float.MaxNative(growth, 1)), float.MinNative(creep, freeSpeed));
    }

    /// <summary>The share of the level flow that ground with a speed factor carries: about two thirds at half speed.</summary>
    public double ShareOfFlow(double speedFactor) => speedFactor >= 1 ? 1 : PeakFlow(speedFactor) / PeakFlow(1);

    private double PeakFlow(double speedFactor)
    {
        var peak = 0.0;
        for (var density = 0.5; density < JamDensity; density += 0.05)
        {
            var speed = Speed((float)(UsualSpeed * speedFactor), (float)(1 / density), (float)Math.Sqrt(speedFactor));
            peak = Math.Max(peak, density * speed);
        }

        return peak;
    }
}
