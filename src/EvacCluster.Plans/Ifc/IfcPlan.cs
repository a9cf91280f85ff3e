using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Ways;
using EvacCluster.Plans.Shapes;
using EvacCluster.Plans.Storeys;
using static System.FormattableString;

namespace EvacCluster.Plans.Ifc;

/// <summary>Makes the plan of those floors and stairs that have a way out, and names the rest.</summary>
internal sealed class IfcPlan(Survey survey, IfcOptions options, Remarks remarks, PlanSource source)
{
    // Rise over run, a little under what the assembler refuses as a ladder.
    private const double Steepest = 1.4;

    public ImportedPlan Make()
    {
        var (decks, stairways) = options.OnlyLevel(survey) is { } only ? ([Alone(only)], []) : (survey.Decks, survey.Stairways);
        while (true)
        {
            var (attempt, said) = (new PlanSource(source.Start, source.Options, source.CellSize), new Remarks());
            try
            {
                var plan = Make(decks, stairways, said, attempt);
                var others = Restate(attempt.Warnings, Remark.StairNarrowed, stairways).Others;
                said.AddAll(remarks);
                said.Report(source);
                source.Warnings.AddRange(others);
                return plan;
            }
            catch (InputException refusal)
            {
                // One stair that cannot be built should not cost the user the whole building.
                var faulty = Restate(refusal.Problems, Remark.StairLeftOut, stairways).Meant;
                if (faulty.Count == 0)
                {
                    throw;
                }

                stairways = [.. stairways.Except(faulty)];
            }
        }
    }

    private static bool IsAbout(Problem problem, Stairway stairway) =>
        problem.Location == stairway.Climb.Stair.Entity.Location
            && problem.Cause.Contains($"'{stairway.Name}'", StringComparison.Ordinal);

    private static FlightDraft Draft(Stairway stairway, Remarks said)
    {
        var (climb, at) = (stairway.Climb, stairway.Climb.Stair.Entity.Location);
        if (climb.Rise > Steepest * climb.Going)
        {
            said.Add(Remark.Steep, climb.Stair, stairway.Place);
        }

        var going = Math.Max(climb.Going ?? 0.28, climb.Rise / Steepest);
        var isRamp = climb.Rise < 0.2 * going;
        if (!isRamp && climb.Treads.Exists(tread => tread.IsSloped))
        {
            said.Add(Remark.NoSteps, climb.Stair, stairway.Place);
        }

        StairEnd End(StairwayEnd end) => new(end.Level.Name, end.Mouth.Line, at);
        return new FlightDraft(stairway.Name, at, End(stairway.Foot), End(stairway.Head))
        {
            Width = Math.Round(climb.Width, 3),
            Riser = isRamp ? null : Math.Round(climb.Rise, 3),
            Tread = isRamp ? null : Math.Round(going, 3),
            Between = climb.Between(stairway.Foot.Level.Elevation, stairway.Head.Level.Elevation),
        };
    }

    // The assembler's remedies are for stairs that a study draws.
    private (List<Stairway> Meant, List<Problem> Others) Restate(
        IEnumerable<Problem> problems, Remark kind, List<Stairway> stairways)
    {
        var (meant, others) = (new List<Stairway>(), new List<Problem>());
        foreach (var problem in problems)
        {
            if (stairways.Find(stairway => IsAbout(problem, stairway)) is { } stairway)
            {
                remarks.Add(kind, stairway.Climb.Stair, stairway.Place, problem.Cause.TrimEnd('.'));
                meant.Add(stairway);
            }
            else
            {
                others.Add(problem);
            }
        }

        return (meant, others);
    }

    // The stairs that lead towards an exit become exits. In a study's own storeys all do, so that its stairs can use them.
    private Deck Alone(Level level)
    {
        var (deck, reach) = (survey.Decks.Find(deck => deck.Level == level)!, new Reach(survey.Decks, survey.Stairways));
        var exits =
            from stairway in survey.Stairways
            from end in stairway.Ends
            where end.Level == level && reach.HasRoom(end)
            let others = stairway.Ends.Where(other => other != end).Min(reach.StairsFrom)
            where source.IsStorey || others < reach.StairsFrom(end) || (reach.StairsFrom(end) is null && end == stairway.Head)
            select WayOut.Through(stairway.Name, end.Mouth) with { Element = stairway.Climb.Stair };
        return deck with { Exits = [.. deck.Exits, .. exits] };
    }

    private ImportedPlan Make(List<Deck> decks, List<Stairway> stairways, Remarks said, PlanSource attempt)
    {
        var (reach, zones) = (new Reach(decks, stairways), options.Zones(survey));
        var served = decks.FindAll(deck => reach.StairsFrom(deck.Level, deck.Floor) is not null);
        var hasExits = served.Count > 0;
        if (!hasExits)
        {
            served = [decks.Find(deck => deck.Level == survey.Entrance && !deck.Floor.IsEmpty)
                ?? decks.MaxBy(deck => deck.Floor.Area)!];
            attempt.Warnings.AddRange(source.IsStorey ? [] : [Problem.Warning(
                source.Start,
                $"No exit is found: no door of {served[0].Level.Name} leads from the floor into the open.",
                "Name a door in 'map.exits', as in {main: '#123'}, or draw one, as in {main: 'LINESTRING (0 1, 0 2)'}.")]);
        }

        foreach (var deck in decks.Except(served))
        {
            RemarkOnCutOff(deck, zones[deck.Level].Any() || deck.Exits.Exists(exit => exit.Element is null), said);
        }

        var stairs = new List<StairDraft>();
        foreach (var stairway in stairways)
        {
            if (stairway.Ends.FirstOrDefault(end => !reach.HasRoom(end)) is { } blocked)
            {
                var place = blocked.Level.At(blocked.Mouth.Line.Middle);
                said.Add(Remark.StairLeftOut, stairway.Climb.Stair, place, "it has no free floor there");
            }
            else if (reach.StairsFrom(stairway.Foot) is null)
            {
                said.Add(Remark.StairLeftOut, stairway.Climb.Stair, stairway.Place, "it leads to no exit");
            }
            else
            {
                stairs.Add(Draft(stairway, said));
            }
        }

        var storeys = served.ConvertAll(deck => new StoreyDraft(
            deck.Level.Name,
            deck.Level.Elevation,
            DrawingCutter.Cut(new DeckDrawing(deck, reach, hasExits, said).Draw([.. zones[deck.Level]]), attempt),
            deck.Level.Storey?.Entity.Location ?? source.Start));
        return storeys is [var one] ? one.Plan : BuildingAssembler.Assemble(storeys, stairs, attempt);
    }

    private void RemarkOnCutOff(Deck deck, bool isDrawnOn, Remarks said)
    {
        if (isDrawnOn)
        {
            throw source.Error(
                $"The study draws an exit or a zone on {deck.Level.Name}, but no floor there has a way out.",
                "Draw the exit on the floor or on its edge, in metres. 'map.storey' shows that storey alone.");
        }

        if (deck.Floor.Area >= 1 && !deck.Level.IsLanding)
        {
            var rooms = deck.Rooms.Count > 0 ? $", with {Excerpt.List(deck.Rooms.Select(room => room.Element.Label))}" : "";
            said.Add(
                Remark.StoreyCutOff,
                deck.Level.Storey?.Entity,
                Invariant($"{deck.Level.Name} at z {deck.Level.Elevation:0.##} ({deck.Floor.Area:0} m²{rooms})"));
        }
    }
}
