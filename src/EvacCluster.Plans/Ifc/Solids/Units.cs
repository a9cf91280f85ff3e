using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>The project's units. A file may hold others too, which belong to single properties.</summary>
/// <param name="Metres">The unit of length; null if the file gives none.</param>
/// <param name="Radians">The unit of angles.</param>
internal sealed record Units(double? Metres, double Radians)
{
    public static Units Of(StepFile file)
    {
        var assignment = file.OfType("IFCPROJECT").FirstOrDefault()?[8].OptionalEntity
            ?? file.OfType("IFCUNITASSIGNMENT").FirstOrDefault();
        var units = assignment?[0].Entities.ToList() ?? [];
        double? Find(string kind) => units.Find(unit => unit[1].Choice == kind) is { } unit ? Size(unit, 0) : null;
        return new Units(Find("LENGTHUNIT"), Find("PLANEANGLEUNIT") ?? 1);
    }

    private static double Size(StepEntity unit, int depth)
    {
        if (unit.Type == "IFCSIUNIT")
        {
            return unit[2].Choice switch
            {
                "" => 1,
                "KILO" => 1000,
                "DECI" => 0.1,
                "CENTI" => 0.01,
                "MILLI" => 0.001,
                "MICRO" => 1e-6,
                _ => throw unit.Fault("has an unknown prefix"),
            };
        }

        return unit.Type.StartsWith("IFCCONVERSIONBASEDUNIT", StringComparison.Ordinal)
            && depth < 8
            && unit[3].Entity is var measure
            && measure[0].Number > 0
            ? measure[0].Number * Size(measure[1].Entity, depth + 1)
            : throw unit.Fault("gives no size for its unit");
    }
}
