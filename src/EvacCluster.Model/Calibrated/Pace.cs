using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;

namespace EvacCluster.Model.Calibrated;

/// <summary>
/// The calibration. A cell that somebody left stays blocked for a time gap, just so long that a row of cells carries
/// the specific flow. The fall of speed with density follows from that alone.
/// </summary>
internal readonly record struct Pace(double CellSize, double SpecificFlow)
{
    /// <summary>Weidmann's mean free speed, in m/s.</summary>
    public const double UsualSpeed = 1.34;
    public const double MinSpeed = 0.1;
    public const double MaxSpeed = 10;

    // Fitted: sidesteps and hesitation leave a crowd this share of the flow of an even file with the same gap.
    private const double CrowdEfficiency = 0.82;

    /// <summary>Seconds between two people in one row of cells at full flow.</summary>
    public double Headway => 1 / (SpecificFlow * CellSize);

    /// <summary>The gap in and beside a door, where the door's true width sets the flow and the cells must not.</summary>
    public double EasedGap => CellSize / 4;

    /// <summary>Seconds to cross a cell at the usual speed.</summary>
    public double Move => CellSize / UsualSpeed;

    public static Pace Of(Scenario scenario) => new(scenario.CellSize, scenario.Parameters[CalibratedModel.SpecificFlow]);

    /// <summary>With the root, a stair walked at half speed carries about two thirds of a corridor's flow.</summary>
    public double Gap(double speedFactor) => Math.Max((CrowdEfficiency * Headway) - Move, EasedGap) / Math.Sqrt(speedFactor);

    /// <summary>Persons per second in one row of cells.</summary>
    public double LaneFlow(double speedFactor) => CrowdEfficiency / (Gap(speedFactor) + (Move / speedFactor));

    /// <summary>What a row of a door's cells can be relied on to carry.</summary>
    public double EasedLaneFlow(double speedFactor) => CrowdEfficiency / (EasedGap + (Move / speedFactor));

    /// <summary>Persons per second through a true width.</summary>
    public double FlowThrough(double width, double speedFactor) =>
        SpecificFlow * width * (LaneFlow(speedFactor) / LaneFlow(1));
}
