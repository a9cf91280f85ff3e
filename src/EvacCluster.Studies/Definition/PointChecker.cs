using EvacCluster.Input;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition;

/// <summary>Checks a study's points before any work, and reports each problem once however many points have it.</summary>
internal static class PointChecker
{
    /// <summary>Larger studies are checked at their edges now, and at each other point when its turn comes.</summary>
    public const int MostCheckedWhole = 5000;

    public static void Check(PointGrid grid, PointReader reader, ProblemList problems)
    {
        var edges = grid.Count > MostCheckedWhole ? EdgePoints.Of(grid, MostCheckedWhole) : null;
        var found = new Dictionary<Problem, Sighting>();
        var (errors, warnings) = (new List<Sighting>(), new List<Sighting>());
        var checkedPoints = 0;
        for (; checkedPoints < (edges?.Count ?? grid.Count) && errors.Count <= Limits.ProblemsReported; checkedPoints++)
        {
            var index = edges?[checkedPoints] ?? checkedPoints;
            var ofPoint = new ProblemList();
            reader.Check(index, ofPoint);
            foreach (var problem in ofPoint.All.Distinct())
            {
                if (!found.TryGetValue(problem, out var sighting))
                {
                    found[problem] = sighting = new Sighting(problem, index);
                    Note(sighting, problem.Severity == Severity.Error ? errors : warnings);
                }

                sighting.Points++;
            }
        }

        // What each case repeats word for word must not crowd out what only one has.
        if (errors.Count + warnings.Count > Limits.ProblemsReported)
        {
            warnings = [.. warnings.GroupBy(sighting => (sighting.Problem.Cause, sighting.Problem.Remedy)).Select(FirstOf)];
        }

        List<Sighting> all = [.. errors, .. warnings];
        problems.AddRange(all.Take(Limits.ProblemsReported).Select(sighting => sighting.Describe(grid, checkedPoints)));
        if (all.Count > Limits.ProblemsReported)
        {
            var next = all[Limits.ProblemsReported].Problem;
            problems.Add(next with { Cause = "There are more problems than these.", Remedy = "Mend these to see the rest." });
        }
    }

    private static Sighting FirstOf(IEnumerable<Sighting> same)
    {
        var first = same.First();
        first.IsElsewhereToo |= same.Skip(1).Any();
        return first;
    }

    // A sweep over exits would repeat a warning for each set, with another place in it each time.
    private static void Note(Sighting sighting, List<Sighting> noted)
    {
        var alike = noted.FindAll(earlier => sighting.Problem.Severity == Severity.Warning
            && earlier.FirstPoint != sighting.FirstPoint
            && earlier.Problem.Location == sighting.Problem.Location
            && earlier.Problem.Remedy == sighting.Problem.Remedy);
        alike.ForEach(earlier => earlier.IsElsewhereToo = true);
        if (alike.Count == 0)
        {
            noted.Add(sighting);
        }
    }

    private sealed class Sighting(Problem problem, int firstPoint)
    {
        public Problem Problem => problem;

        public int FirstPoint => firstPoint;

        public int Points { get; set; }

        public bool IsElsewhereToo { get; set; }

        public Problem Describe(PointGrid grid, int checkedPoints)
        {
            var which = Points == checkedPoints ? "" : $"With {grid.Describe(firstPoint)}: ";
            return problem with { Cause = which + problem.Cause + (IsElsewhereToo ? " Other points have this elsewhere." : "") };
        }
    }
}
