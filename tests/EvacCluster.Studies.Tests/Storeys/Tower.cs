using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Tests.TruePlans;
using NetTopologySuite.Geometries.Utilities;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>Like storeys on one stairwell that has its own street door. Lengths are in metres.</summary>
/// <param name="Storeys">How many there are above the street; negative for basements.</param>
/// <param name="Height">From one to the next.</param>
/// <param name="Side">Of the square floor.</param>
/// <param name="Width">Of the stair.</param>
/// <param name="Riser">Of its steps.</param>
/// <param name="Tread">Of its steps.</param>
internal sealed record Tower(int Storeys, double Height, double Side, double Width, double Riser, double Tread)
{
    public double Door { get; init; } = 2.4;

    public double StreetDoor { get; init; } = 2.4;

    public int People { get; init; } = 120;

    public AffineTransformation Move { get; init; } = new();

    /// <summary>In persons per second, under the preset <c>design</c>.</summary>
    public double Capacity => Trials.SpecificFlow * ShareOfLevel(Riser, Tread) * Width;

    private string Plan => Move.Transform(Sketch.Box(0, 0, Side, Side)).AsText();

    private string Study => Text($$$"""
        map:
          storeys:
            floor:
              file: plan.wkt
              elevation: {{{Math.Min(1, Storeys) * Height}}}
              repeat: {{{Math.Abs(Storeys)}}}
              every: {{{Height}}}
          stairs:
            main:
              door: {{{Move.Transform(Sketch.Line(0, 2, 0, 2 + Door)).AsText()}}}
              width: {{{Width}}}
              riser: {{{Riser}}}
              tread: {{{Tread}}}
              exit: {width: {{{StreetDoor}}}, elevation: 0}
        populations: [{name: all, people_per_storey: {{{People / Math.Abs(Storeys)}}}}]
        """);

    /// <summary>The stair is its narrowest place.</summary>
    public static Tower Any(Random random) => new(
        random.Next(1, 4), random.Between(2.6, 4.8), random.Between(7, 9), random.Between(0.8, 2), random.Between(0.16, 0.19),
        random.Between(0.25, 0.3));

    /// <summary>Turned, shifted and perhaps mirrored.</summary>
    public Tower Anywhere(Random random) => this with
    {
        Move = AffineTransformation.ScaleInstance(1, random.Next(2) == 0 ? 1 : -1).Rotate(random.Between(0, Math.Tau))
            .Translate(random.Between(-500, 500), random.Between(-500, 500)),
    };

    public Scenario Read(params string[] overrides) =>
        ReadBeside(Study, new() { ["plan.wkt"] = Plan }, overrides).PointAt(0).Scenario;

    /// <summary>Persons per second between the times at which 15 and 85 % are out.</summary>
    public double SteadyFlow() =>
        0.7 * People / (Trials.Runs(Read(), 4).Average(run => run.EgressSteps[16] - run.EgressSteps[2]) * 0.1);

    public override string ToString() => $"--- study.yaml\n{Study}\n--- plan.wkt\n{Plan}\n---";
}
