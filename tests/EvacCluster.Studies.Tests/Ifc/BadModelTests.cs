using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Ifc;

public sealed partial class BadModelTests
{
    private static readonly string[] Junk =
    [
        "$", "*", "()", "(())", "0.", "-1.", "1.E300", "1.E-300", "1.E7", "0.001", "2.5", "NaN", "''", "'", "#0",
        "#1", ".T.", ".F.", "(", ")", "/*", ";", "IFCLABEL(", @"'\X2\D800\X0\'", "#99999999999999999999",
    ];

    private readonly IfcFileMaker file = new();

    [Theory]
    [InlineData("ISO-10303-21;", "hello", "a.ifc: error: The file does not start with ISO-10303-21")]
    [InlineData("END-ISO-10303-21;", "", "The file is cut off")]
    [InlineData("IFC2X3", "AUTOMOTIVE_DESIGN", "The file's schema is 'AUTOMOTIVE_DESIGN', not IFC")]
    [InlineData("#3=", "#2=", "a.ifc:10: error: Two entities have the number #2")]
    [InlineData(";\n#3=", "\n#3=", "a.ifc:9: error: Entity #2 runs into the next one")]
    [InlineData("#3=", "3=", "a.ifc:10: error: '3=IFC")]
    [InlineData(".LENGTHUNIT.", ".MASSUNIT.", "The file gives no unit of length. Give the unit")]
    [InlineData("$,.METRE.", ".MILLI.,.METRE.", "makes its doors 0.001 m wide")]
    public void A_damaged_file_is_refused_with_its_line(string good, string bad, string message)
    {
        file.Hall();

        Assert.Contains(message, PlanText.Refusal("a.ifc", file.Text.Replace(good, bad, StringComparison.Ordinal)));
    }

    [Fact]
    public void Zipped_and_XML_models_are_told_what_to_export()
    {
        Assert.Contains("Unzip it", PlanText.Refusal("a.ifc", FileMaker.Zip(("a.ifc", file.Text))));
        Assert.Contains("Unzip it", PlanText.Refusal("a.ifczip", FileMaker.Zip(("a.ifc", file.Text))));
        Assert.Contains("plain .ifc file", PlanText.Refusal("a.ifc", "<?xml version='1.0'?><ifcXML/>"));
        Assert.Contains("No floor is found in the model, which has 0 spaces", PlanText.Refusal("a.ifc", file.Text));
    }

    [Fact]
    public void Comments_blanks_the_order_of_lines_and_a_stated_unit_change_nothing()
    {
        file.Hall();
        var lines = file.Text.Replace("'Hall'", @"'It''s; /* \S\D \X\E9 =#1'", StringComparison.Ordinal).Split('\n');
        var entities = lines[7..^3].Reverse().Select(line => line.Replace("=IFC", " = /* ; ' */ Ifc", StringComparison.Ordinal)
            .Replace(",", " ,\r\n\t/*,*/", StringComparison.Ordinal)
            .Replace("$ ,\r\n\t/*,*/.METRE.", ".CENTI.,.METRE.", StringComparison.Ordinal));
        var plan =
            PlanText.Read("a.ifc", "\uFEFF" + string.Join("\r\n", [.. lines[..7], .. entities, .. lines[^3..]]), "unit: m");

        Assert.Equal(file.Read().FloorArea(), plan.FloorArea());
        Assert.Equal(["It-s-Ä-é-1"], plan.RoomAreas().Keys);
    }

    [Fact]
    public void A_shape_that_contains_itself_is_refused()
    {
        file.Hall();
        var map = file.Map("#99999");
        var item = file.Mapped(map);
        file.Product("IFCFURNITURE", "Mirror", [item]);

        Assert.Contains(
            "contains itself", PlanText.Refusal("a.ifc", file.Text.Replace("#99999", item, StringComparison.Ordinal)));
    }

    [Fact]
    public void Shapes_that_multiply_are_refused()
    {
        file.Hall();
        var item = Enumerable.Range(0, 30)
            .Aggregate(file.Prism(Box(1, 1, 2, 2), 0, 1), (inner, _) => file.Mapped(file.Map(inner, inner)));
        file.Product("IFCFURNITURE", "Chairs", [item]);

        Assert.Contains("repeat each other too often", PlanText.Refusal("a.ifc", file.Text));
    }

    /// <summary>Values are swapped for junk, for other references and for other numbers, and lines are dropped.</summary>
    [Fact]
    public void A_mangled_model_gives_a_plan_or_a_message() => ForSeeds(40, 1850, random =>
    {
        var model = new IfcFileMaker(Enum.GetValues<SolidStyle>()[random.Next(7)]);
        model.Hall(random.Next(2) == 0);
        model.Stair("Main", model.Flight(2, 0.5, 0, 1, 0, 3, 13));
        model.Product("IFCFURNITURE", "Desk", [model.Prism(Box(6, 3, 8, 4), 0, 1)]);
        model.Loft(Box(2, 0, 5.36, 1));
        var text = model.Text;
        var (values, isGentle) = (Value().Count(text), random.Next(3) > 0);
        var rate = random.Between(1, 30) / values;
        text = Value().Replace(text, match => random.NextDouble() > rate ? match.Value
            : !isGentle && random.Next(3) == 0 ? Junk[random.Next(Junk.Length)]
            : match.Value[0] == '#' ? $"#{random.Next(1, text.Count('\n'))}"
            : FormattableString.Invariant($"{random.Between(-1, 1) * Math.Pow(10, random.Next(-3, 3)):0.0#####}"));
        text = isGentle ? text : string.Join('\n', text.Split('\n').Where(_ => random.NextDouble() > rate));

        if (Record.Exception(() => PlanText.Read("a.ifc", text)) is { } fault)
        {
            Assert.True(fault is InputException, fault.ToString());
            Assert.All(((InputException)fault).Problems, problem => Assert.Equal("a.ifc", problem.Location.File));
        }
    });

    [GeneratedRegex(@"(?<=[(,])(#\d+|-?\d+\.\d*|\d+)(?=[),])")]
    private static partial Regex Value();
}
