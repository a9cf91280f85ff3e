using EvacCluster.Input;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Storeys;

/// <summary>A storey as a study or a file gives it. Exits or zones of one name on several storeys are one.</summary>
internal sealed record StoreyDraft(string Name, double Elevation, ImportedPlan Plan, Location Source)
{
    /// <summary>The name that it shares with its repeats, or else its own.</summary>
    public string Family { get; init; } = Name;
}

/// <summary>Where a stair meets a storey.</summary>
/// <param name="Storey">The storey's name.</param>
/// <param name="Line">In the user's coordinates, in metres.</param>
/// <param name="Source">Where it was given.</param>
internal sealed record StairEnd(string Storey, Segment Line, Location Source)
{
    /// <summary>Instead of the line: an exit of the storey's plan, which becomes the stair's door.</summary>
    public string? Exit { get; init; }
}

/// <summary>A stair as a study or a file gives it, in metres.</summary>
internal abstract record StairDraft(string Name, Location Source)
{
    public double? Width { get; init; }

    public double? Riser { get; init; }

    public double? Tread { get; init; }

    public abstract IReadOnlyList<StairEnd> Ends { get; }
}

/// <summary>A stair or a ramp between two lines.</summary>
internal sealed record FlightDraft(string Name, Location Source, StairEnd From, StairEnd To) : StairDraft(Name, Source)
{
    /// <summary>The lines across it on the way from one end to the other, where it has landings or turns.</summary>
    public IReadOnlyList<(Segment Line, double Elevation)> Between { get; init; } = [];

    public override IReadOnlyList<StairEnd> Ends => [From, To];
}

/// <summary>A stair outside the plans, whose flights and landings are made for it. It must have a width.</summary>
internal sealed record StairwellDraft(string Name, Location Source, IReadOnlyList<StairEnd> Doors) : StairDraft(Name, Source)
{
    public StreetDoor? Street { get; init; }

    public override IReadOnlyList<StairEnd> Ends => Doors;
}

/// <summary>A stairwell's own exit. What is null is left to the defaults.</summary>
internal sealed record StreetDoor(double? Width, double? Elevation, Location Source);
