using EvacCluster.Protocol;

namespace EvacCluster.Studies.Results;

/// <summary>How many people a point had, in words. Whoever ranks points marks those that lack people with these.</summary>
internal static class HeadCounts
{
    public const string Mark = "!";

    /// <summary>Explains <see cref="Mark"/>.</summary>
    public const string Note = "A point marked ! placed fewer people than were asked for, because some of its floor has no way "
        + "out. Its times leave those people out, so they look better than they are.";

    /// <summary>Such as "107", "200 to 320" where the count is drawn, or "3 of 107 !".</summary>
    public static string Of(PointSummary point) => point.PeopleUnplaced > 0 ? $"{Placed(point)} {Mark}" : Placed(point);

    /// <summary>Such as " (only 3 of 107 people placed)", to follow a point's name; empty if all were.</summary>
    public static string Caveat(PointSummary point) => point.PeopleUnplaced > 0 ? $" (only {Placed(point)} people placed)" : "";

    /// <summary>Whether a table of these points needs a column of head counts.</summary>
    public static bool Differ(IEnumerable<PointSummary> points) =>
        points.Any(point => point.PeopleUnplaced > 0) || points.Select(Of).Where(count => count != "-").Distinct().Skip(1).Any();

    /// <summary>As <see cref="Of"/>, without the mark.</summary>
    public static string Placed(PointSummary point) => point.Find("people") switch
    {
        not { HasMin: true } => "-",
        { } people when people.Min < people.Max => $"{people.Min:N0} to {people.Max:N0}",
        { } people => point.PeopleUnplaced > 0 ? $"{people.Min:N0} of {people.Min + point.PeopleUnplaced:N0}"
            : $"{people.Min:N0}",
    };
}
