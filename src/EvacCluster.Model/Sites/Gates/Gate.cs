using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Gates;

internal enum GateKind
{
    /// <summary>A locally shortest line from wall to wall.</summary>
    Section,

    /// <summary>One mouth of an open exit.</summary>
    Exit,

    /// <summary>The one opening that the mouths of overlapping exits mark.</summary>
    SharedExit,

    /// <summary>One piece of a zone that the study names as a door.</summary>
    Door,

    /// <summary>Where a stair meets a storey.</summary>
    StairDoor,
}

/// <summary>A place that passes no more people than its width allows.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Line">From one of its ends to the other, in the lattice's coordinates.</param>
/// <param name="Width">Its clear width as drawn, in metres.</param>
/// <param name="Owner">The plan's exit, or the plan's zone of a door; else -1.</param>
internal sealed record Gate(GateKind Kind, Segment Line, double Width, int Owner = -1)
{
    /// <summary>
    /// For an exit or a door, the sections that are the same opening, and so grow when it is set wider than it is drawn. For a
    /// shared exit, the mouths that share it.
    /// </summary>
    public int[] Members { get; init; } = [];

    /// <summary>For an exit, how far its whole shape reaches along <see cref="Line"/>, even where nobody can get at it.</summary>
    public double DrawnLength { get; init; } = Width;

    /// <summary>For an exit, whether it reaches from wall to wall with floor on both sides.</summary>
    public bool IsPassage { get; init; }

    /// <summary>For a stair's door or a section on its flights, the stair's index; else -1.</summary>
    public int Stair { get; init; } = -1;

    /// <summary>For a stair's door, the storey's index; else -1.</summary>
    public int Storey { get; init; } = -1;

    /// <summary>For a section on a flight, its rise over its run; else 0.</summary>
    public double Slope { get; init; }
}

/// <summary>A step from a site out through an exit.</summary>
/// <param name="Mouth">The gate of the exit's mouth.</param>
/// <param name="Gates">All the gates that it passes, the mouth included.</param>
/// <param name="Length">In metres; 0 from a site inside the exit's area.</param>
/// <param name="Direction">The nearest direction of the site's view.</param>
/// <param name="Beyond">Where it ends, just past the exit's line.</param>
internal sealed record ExitMove(int Mouth, int[] Gates, float Length, byte Direction, Vector2 Beyond);

/// <summary>The gates around one site. Most sites have none.</summary>
internal sealed class SiteGates(int links)
{
    /// <summary>For each link, the gates that it passes, or null.</summary>
    public int[]?[] OfLink { get; } = new int[links][];

    /// <summary>A bit for each link that leads over an open exit, which only people bound for another exit may take.</summary>
    public ulong OverExit { get; set; }

    /// <summary>The mouths that those links lead over.</summary>
    public int[] MouthsOver { get; set; } = [];

    /// <summary>A bit for each link that leads into a stair, or onto its flights.</summary>
    public ulong Inwards { get; set; }

    /// <summary>At most one for each mouth.</summary>
    public ExitMove[] ExitMoves { get; set; } = [];

    /// <summary>Finds the sites along a section that can share one, which keeps them in the processor's cache.</summary>
    public static IEqualityComparer<SiteGates> Alike { get; } = EqualityComparer<SiteGates>.Create(
        (one, other) => (one!.OverExit, one.Inwards, one.OfLink.Length, one.MouthsOver, one.ExitMoves)
            == (other!.OverExit, other.Inwards, other.OfLink.Length, other.MouthsOver, other.ExitMoves)
            && one.OfLink.Zip(other.OfLink).All(passed => passed.First.AsSpan().SequenceEqual(passed.Second)),
        gates => gates.OfLink.Aggregate(0, (hash, passed) => HashCode.Combine(hash, passed?[0], passed?[^1])));
}
