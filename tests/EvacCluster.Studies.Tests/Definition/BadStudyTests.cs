using EvacCluster.Model.Scenarios;
using static EvacCluster.Studies.Tests.Definition.StudyText;

namespace EvacCluster.Studies.Tests.Definition;

public class BadStudyTests
{
    [Theory]
    [InlineData("replicatons: 5", 4, "Did you mean 'replications'?")]
    [InlineData("ks: 5", 4, "move it under 'parameters'")]
    [InlineData("parameters:\n  fricton: 0.1", 5, "Did you mean 'friction'?")]
    [InlineData("parameters: {friction: 1.5}", 4, "from 0 to 1")]
    [InlineData("parameters: {ks: .nan}", 4, "must be a number")]
    [InlineData("parameters: {neighbourhood: more}", 4, "Did you mean 'moore'?")]
    [InlineData("sweep:\n  ks: []", 5, "is empty")]
    [InlineData("sweep:\n  kz: [1]", 5, "Did you mean")]
    [InlineData("sweep: {ks: {from: 0, to: 1, step: 0}}", 4, "is zero")]
    [InlineData("sweep: {ks: {from: 2, to: 1, step: 1}}", 4, "is empty")]
    [InlineData("sweep: {ks: [1, 1.0]}", 4, "twice")]
    [InlineData("sweep: {model: [boson]}", 4, "through 'cases'")]
    [InlineData(
        "sweep: {people: [20, 21]}", 4, "With people 21: 21 people do not fit: the floor that can reach an exit has room for 20")]
    [InlineData("sweep: {ks: [1]}\ncases: {a: {parameters: {ks: 2}}}", 5, "Case 'a' sets 'ks'")]
    [InlineData("sweep: {density: [1]}\ncases: {a: {people: 2}}", 5, "the sweep sets 'density'")]
    [InlineData("cases: {a: {seed: 2}}", 4, "whole study")]
    [InlineData("density: 1", 4, "Both 'people' and 'density'")]
    [InlineData("people: 6", 4, "given twice")]
    [InlineData("open_exits: [A, Q]", 4, "no exit 'Q'")]
    [InlineData("open_exits: []", 4, "No exit is open")]
    [InlineData("fire: {origin: random}", 4, "cannot honour 'fire'")]
    [InlineData("exits: {A: {width: 1}}", 4, "cannot honour an exit's 'width'")]
    [InlineData("zones: {1: {measure: true}}", 4, "cannot honour 'zones'")]
    [InlineData("max_steps: 5\nduration_steps: 9", 4, "cut 'duration_steps' short")]
    [InlineData("replications: {min: 9, max: 5, precision: 1%}", 4, "above the 'max'")]
    [InlineData("replications: 1.000", 4, "thousands")]
    [InlineData("replications: 2000000000", 4, "limit is 1 billion")]
    [InlineData("sweep: {ks: {from: 0, to: 2, step: 0.001}, kd: {from: 0, to: 1, step: 0.001}}", 4, "limit is 1 million")]
    [InlineData("---\npeople: 2", 4, "second YAML document")]
    [InlineData("parameters:\n\tks: 2", 5, "not tabs")]
    [InlineData("parameters:\n  friction: 0,3", 5, "with a point")]
    [InlineData("parameters: {friction: 0,3}", 4, "decimal comma")]
    [InlineData("sweep: {ks: [0,3]}", 4, "decimal comma")]
    [InlineData("sweep: {ks: [1,5, 2,25]}", 4, "decimal comma")]
    [InlineData("sweep: {map: [room.map], map.file: [bend.map]}", 4, "which overlap")]
    [InlineData("cases: {a: {ks: 1, parameters: {ks: 2}}}", 4, "has both 'ks' and 'ks'")]
    [InlineData("cases: {a: {people: 1, density: 2}}", 4, "has both 'people' and 'density'")]
    [InlineData("sweep: {fire.spread: [0.1]}\ncases: {a: {fire: none}}", 5, "Case 'a' sets 'fire'")]
    [InlineData("seed: 1\n```", 5, "code fence")]
    [InlineData("seed:\u00a02", 4, "no-break space")]
    [InlineData("cases:\n  a:\n\u00a0\u00a0\u00a0\u00a0seed: 2", 6, "no-break space")]
    public void The_message_names_line_and_cause(string yaml, int line, string words)
    {
        var problem = Refused(Start + yaml).First(found => found.Severity == Severity.Error);

        Assert.Contains(words, problem.ToString());
        Assert.Equal($"study.yaml:{line}", problem.Location.ToString());
        Assert.NotEmpty(problem.Remedy);
    }

    [Theory]
    [InlineData("closed.map", "closed.map:1: error: The plan has no exit.")]
    [InlineData("trapped.map", "trapped.map:3: error: The person at row 3, column 5 can reach no open exit.")]
    [InlineData("burning.map", "burning.map:1: error: Model 'floor-field' cannot honour the fire (*) in the plan.")]
    public void A_fault_in_the_plan_is_blamed_on_the_plan(string map, string start) =>
        Assert.StartsWith(start, Refused(Start, $"map={map}", "people=1")[0].ToString());

    [Theory]
    [InlineData("map:\n  grid:\n    ####\n    A..#\n    ####\n")]
    [InlineData("map:\n  grid: >\n    ####\n    A..#\n    ####\n")]
    [InlineData("map: {grid: \"####\n    A..#\n    ####\"}\n")]
    [InlineData("map:\n  grid: |\n      A..#\n    ######\n")]
    [InlineData("map:\n  grid: A.. #\n")]
    public void A_grid_that_YAML_would_mangle_is_refused(string map) =>
        Assert.Contains("grid: |", Refused($"model: floor-field\npeople: 1\n{map}")[0].Remedy);

    [Theory]
    [InlineData("map:\n  grid: |\n    ####\n    A..#\n    ####\n  # a note\n#another\nseed: 1")]
    [InlineData("map: {grid: \"####\\nA..#\\n####\"}")]
    public void A_grid_keeps_its_walls(string map) =>
        Assert.Equal(3, Points($"model: floor-field\npeople: 1\n{map}")[0].Scenario.Plan.Height);

    [Fact]
    public void Lists_without_blanks_are_read_where_they_are_clear()
    {
        Assert.Empty(Read(Start + "sweep: {people: [1,2,4], friction: [0,0.5]}").Warnings);
        Assert.Equal(2, Read("""{"map":"room.map","model":"floor-field","people":5,"sweep":{"ks":[0,3]}}""").PointCount);
        Assert.Contains("[1, 5]", Assert.Single(Read(Start + "sweep: {ks: [1,5]}").Warnings).Cause);
    }

    [Fact]
    public void All_problems_are_reported_at_once_and_each_once()
    {
        var problems = Refused(
            Start + "sed: 3\nparameters: {ks: -1, kx: 2}\nsweep: {friction: [0, 0.1, 0.2], kd: []}", "people=99");

        Assert.Equal(
            ["--set", "study.yaml:4", "study.yaml:5", "study.yaml:5", "study.yaml:6"],
            problems.Select(problem => $"{problem.Location}").Order());
    }

    [Fact]
    public void A_misspelt_key_has_no_echo() => Assert.Single(Refused("map: room.map\nmodel: floor-field\npeeple: 5"));

    [Fact]
    public void A_fixed_duration_needs_no_exit() =>
        Assert.Equal(10, Points(Start, "map=closed.map", "people=2", "duration_steps=10")[0].Scenario.DurationSteps);

    [Fact]
    public void Floor_without_a_way_out_gets_a_warning_and_nobody()
    {
        Assert.Contains("row 2, column 5", Assert.Single(Read(Start, "map=pocket.map", "people=2").Warnings).Cause);
        Assert.Contains(
            "has room for 2.",
            Refused(Start, "map=pocket.map", "people=3").First(found => found.Severity == Severity.Error).Cause);
    }

    [Fact]
    public void A_trap_of_straight_distances_gets_a_warning()
    {
        Assert.Empty(Read(Start, "map=bend.map").Warnings);
        Assert.Contains(
            "trap at row 2, column 3", Assert.Single(Read(Start, "map=bend.map", "distance=straight").Warnings).Cause);
    }

    [Fact]
    public void Deep_and_inflated_YAML_is_refused()
    {
        var bomb = "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 25).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n"));

        Assert.Contains("Aliases inflate", Refused(bomb)[0].Cause);
        Assert.Contains("32 levels", Refused($"name: {new string('[', 100_000)}")[0].Cause);
    }

    [Fact]
    public void A_huge_study_gets_a_short_message()
    {
        Assert.Contains("20 MB", Refused($"{Start}seed: {new string('x', 21 << 20)}")[0].Cause);
        Assert.InRange(Refused($"{Start}seed: {new string('x', 10_000)}")[0].Cause.Length, 1, 100);
        Assert.Equal(20, Refused(Start + string.Concat(Enumerable.Range(0, 1000).Select(n => $"key{n}: 1\n"))).Count);
    }

    [Fact]
    public void A_no_break_space_in_a_name_or_a_comment_stays() =>
        Assert.Equal("Hall\u00a02", Read(Start + "name: Hall\u00a02 # note:\u00a0this").Name);

    [Fact]
    public void A_damaged_study_is_read_or_refused_and_never_crashes()
    {
        const string Study = Start + "parameters: &p {ks: 2}\n"
            + "sweep:\n  friction: {from: 0, to: 0.4, step: 0.2}\n  open_exits: {choose: 1, from: [A, B]}\n"
            + "cases:\n  a: {parameters: {<<: *p}, map: {grid: \"A.....\\n.....B\"}}\n"
            + "replications: {min: 5, max: 9, precision: 1%}\n";
        const string Noise = "{}[]:,#&*!|>'\"%@-? \n\t0.e9\\";
        var (random, read) = (new Random(1), 0);
        for (var trial = 0; trial < 3000; trial++)
        {
            var text = Study;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text = text.Remove(at, random.Next(2)).Insert(at, Noise[random.Next(Noise.Length)].ToString());
            }

            var failure = Record.Exception(() => read += Read(text).PointAt(0).Index + 1);
            Assert.True(failure is null or Input.InputException, $"{text}\n{failure}");
        }

        Assert.InRange(read, 1, 2999);
    }
}
