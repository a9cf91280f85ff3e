using System.Runtime.CompilerServices;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Step;
using EvacCluster.Plans.Ifc.Ways;
using EvacCluster.Plans.Simulators;
using static System.FormattableString;

namespace EvacCluster.Plans.Ifc;

/// <summary>
/// Reads a building model in IFC 2X3 or 4. <c>Step</c> parses the file, <c>Solids</c> reads shapes and cuts them in plan,
/// <c>Elements</c> says what each thing is, <c>Floors</c> and <c>Stairs</c> find those, and <c>Ways</c> joins them.
/// </summary>
internal static class IfcReader
{
    private const string UnitRemedy = "Give the unit that it is drawn in as 'map.unit': m, cm, mm, ft or in.";

    public static ImportedPlan Read(CadFile cad, PlanSource source)
    {
        source.Allow("an IFC file", "unit", "exits", "zones", "storey", "leave_out");
        var plan = Parse(cad, source);
        if (cad.Length > Limits.FileBytes)
        {
            // Otherwise the file's text stays in memory while the model's own tables grow beside it.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return plan;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ImportedPlan Parse(CadFile cad, PlanSource source)
    {
        var file = new StepFile(cad.Name, cad.ReadAll());
        if (!file.Schema.StartsWith("IFC", StringComparison.OrdinalIgnoreCase))
        {
            throw source.Error(
                file.Schema == ""
                    ? "The file's header names no schema."
                    : $"The file's schema is {Excerpt.Of(file.Schema)}, not IFC.",
                "Export it as IFC 2X3 or IFC 4.");
        }

        try
        {
            return Read(file, source);
        }
        catch (UnreadableException fault)
        {
            throw new InputException(fault.Entity.Location, $"{fault.Message}.", "Export the file again.");
        }
        catch (Exception fault) when (Regions.IsFault(fault))
        {
            throw source.Error(
                $"The outlines of the model cannot be joined into floors: {Excerpt.Of(fault.Message)}.",
                "Look for a twisted wall, slab or space there, and name it in 'map.leave_out'.");
        }
    }

    private static ImportedPlan Read(StepFile file, PlanSource source)
    {
        var (options, remarks, names) = (new IfcOptions(source), new Remarks(), new UniqueNames());
        var model = new IfcModel(file, remarks);
        model.LeaveOut([.. options.Unwanted(model)]);
        var units = Units.Of(file);
        var metres = source.Options.Get(MapKeys.Unit) is { } unit
            ? MapKeys.Units[unit]
            : Believed(units.Metres, model, source);
        foreach (var name in options.ExitNames)
        {
            names.From(name);
        }

        var chosen = options.ChosenDoors(model);
        var found = ReadShapes(model, new SolidReader(file, metres, units.Radians), metres, names, remarks);
        var survey = found.Levels.Count > 0 ? Survey.Of(found, model, chosen, names, remarks) : null;
        if (survey is null || survey.Decks.TrueForAll(deck => deck.Floor.IsEmpty))
        {
            remarks.Report(source);
            throw new InputException(
            [
                Problem.Error(
                    source.Start,
                    $"No floor is found in the model, which has {Count(model, Role.Space)} spaces, "
                    + $"{Count(model, Role.Slab)} slabs and {Count(model, Role.Wall)} walls.",
                    $"Export the architect's model, with its rooms as spaces. If it has them: {UnitRemedy}"),
                .. source.Warnings,
            ]);
        }

        options.AddExits(survey);
        return new IfcPlan(survey, options, remarks, source).Make();
    }

    private static int Count(IfcModel model, Role role) => model.With(role).Count();

    // Doors are the one thing whose size is known.
    private static double Believed(double? metres, IfcModel model, PlanSource source)
    {
        if (metres is not (> 1e-7 and < 1e4))
        {
            throw source.Error("The file gives no unit of length.", UnitRemedy);
        }

        List<double?> Sizes(int index) =>
            [.. model.With(Role.Door).Select(door => door.Entity[index].NumberOrNull * metres).Where(size => size > 0).Order()];
        var (heights, widths) = (Sizes(8), Sizes(9));

        // Feet that are called metres give widths that a gate may have, but no such heights.
        var oddity = widths.Count > 0 && widths[widths.Count / 2] is < 0.1 or > 20
            ? Invariant($"{widths[widths.Count / 2]:G3} m wide")
            : heights.Count > 0 && (heights[heights.Count / 2] > 5 || heights[^1] < 1.2)
            ? Invariant($"{heights[heights.Count / 2]:G3} m high")
            : null;
        return oddity is not null
            ? throw source.Error(Invariant($"The file's unit of {metres:G4} m makes its doors {oddity}."), UnitRemedy)
            : metres.Value;
    }

    private static Inventory ReadShapes(IfcModel model, SolidReader reader, double metres, UniqueNames names, Remarks remarks)
    {
        var toRead = model.All.Count(element => element.Role is not (Role.Other or Role.Opening or Role.Lift or Role.Storey));
        using var progress = new ReadingProgress("Reading the shapes of", model.FileName, toRead);
        var bodies = new Bodies(reader, remarks, progress);
        foreach (var lift in model.With(Role.Lift))
        {
            remarks.Add(Remark.Lifts, lift, bodies.PlaceOf(lift));
        }

        foreach (var kind in model.With(Role.Other).Where(element => element.Entity[6].IsSet)
            .GroupBy(element => element.Entity.Type))
        {
            var first = kind.First().Entity;
            remarks.Add(Remark.OtherClasses, first, $"{kind.Count()} {kind.Key} from line {first.Location.Line}");
        }

        return Inventory.Read(model, bodies, metres, names, remarks);
    }
}
