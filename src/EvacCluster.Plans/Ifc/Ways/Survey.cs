using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>All floors and stairs of a model, whether or not they have a way out.</summary>
/// <param name="Decks">From below.</param>
/// <param name="Stairways">The stairs between them.</param>
/// <param name="Entrance">The level of the main entrance.</param>
internal sealed record Survey(List<Deck> Decks, List<Stairway> Stairways, Level Entrance)
{
    // In metres. An outer door that is no higher above the entrance leads to the ground.
    private const double HighestGround = 1.8;

    /// <param name="found">It must have a level.</param>
    /// <param name="model">The file.</param>
    /// <param name="chosen">The doors that the study makes exits, with their names.</param>
    /// <param name="names">Gives the other exits theirs.</param>
    /// <param name="remarks">Of the whole file.</param>
    public static Survey Of(
        Inventory found, IfcModel model, IReadOnlyDictionary<Element, string> chosen, UniqueNames names, Remarks remarks)
    {
        using var progress = new ReadingProgress("Finding the floors of", model.FileName, 3 * found.Levels.Count);
        T Counted<T>(T done)
        {
            progress.Advance(1);
            return done;
        }

        var shells = found.Levels.Select(level => Counted(new Shell(level, chosen.ContainsKey))).ToList();
        var (entrance, builders) = (EntranceOf(shells, model, found.Zero), new OrderedDictionary<Level, DeckBuilder>());
        foreach (var shell in shells)
        {
            var isAtGround = shell.Level.Elevation <= entrance.Elevation + HighestGround;
            builders[shell.Level] = Counted(new DeckBuilder(shell, model, isAtGround, [.. builders.Values], found.Stairways));
        }

        var outdoors = found.Stairways.FindAll(way => way.Ends.All(end => builders[end.Level].IsOutdoors(end)));
        outdoors.ForEach(way => remarks.Add(Remark.StairLeftOut, way.Climb.Stair, way.Place, "it lies beyond the exits"));
        var steps = found.Stairways.Except(outdoors).Where(way => way.Foot.Level == way.Head.Level).ToList();
        foreach (var onLevel in steps.GroupBy(way => way.Foot.Level))
        {
            builders[onLevel.Key].Flatten([.. onLevel]);
        }

        var used = found.Stairways.Except(outdoors).Except(steps).ToList();
        var inTheWay = found.Climbs.Except(steps.Concat(outdoors).Select(way => way.Climb)).ToList();
        return new Survey(
            [.. builders.Values.Select(builder => Counted(builder.Build(inTheWay, used, chosen, names)))], used, entrance);
    }

    // Of the levels with outer doors, the one that the file marks, or else the one nearest to the building's zero.
    private static Level EntranceOf(List<Shell> shells, IfcModel model, double zero) => shells
        .OrderByDescending(shell => shell.HasOuterDoor)
        .ThenByDescending(shell =>
            shell.Level is { Storey: { } storey, IsLanding: false } && model.Flag(storey, "EntranceLevel") == true)
        .ThenBy(shell => Math.Abs(shell.Level.Elevation - zero))
        .First().Level;
}
