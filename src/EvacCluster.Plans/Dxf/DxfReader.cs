using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Floors;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Dxf;

/// <summary>
/// Reads an ASCII DXF drawing as one storey. The study says which layers are what: nothing runs on a guess at that.
/// </summary>
internal sealed class DxfReader
{
    private const string LookAtLayers = "'evac check' lists the layers, and prints a 'map:' block to start from.";

    private static readonly Remark NoWayOut = new(
        "These rooms have no way to an exit",
        "If they have a door, add its layer to 'map.layers.doors'. 'map.outside' takes a point in each that is no room.");

    private static readonly Remark CutOff = new(
        "These rooms have no way to the rest of the floor", NoWayOut.Remedy);

    private static readonly Remark OtherLayers = new(
        "These layers draw something, but have no role and were left out",
        "Add those that stand in people's way to 'map.layers'.");

    private static readonly Remark LikelyWalls = new(
        "These layers were left out, though their names suggest walls or columns",
        "If they belong to this storey, add them to 'map.layers.walls'.");

    private static readonly Remark EmptyLayers = new(
        "These layers are in 'map.layers', but draw no lines",
        "If blocks are placed on them, name the layers of the lines within.");

    private static readonly Remark HiddenLayers = new(
        "These layers are frozen or off, and were read because they are named", "Remove them if they are not part of the plan.");

    private readonly DxfFile file;
    private readonly PlanSource source;
    private readonly JuPedSimLayers? convention;

    private DxfReader(DxfFile file, PlanSource source)
    {
        (this.file, this.source) = (file, source);
        convention = source.Options[MapKeys.Layers] is null && new JuPedSimLayers(file) is { AreThere: true } known
            ? known
            : null;
    }

    /// <summary>Whether a file of another name starts as a DXF file does.</summary>
    public static bool Recognises(ReadOnlySpan<byte> start) =>
        start.TrimStart(" \r\n"u8) is [(byte)'0', (byte)'\r' or (byte)'\n', .. var rest]
            && rest.TrimStart("\n"u8).StartsWith("SECTION"u8);

    public static ImportedPlan Read(InputFile file, PlanSource source)
    {
        source.Allow("a DXF drawing", "unit", "layers", "exits", "zones", "gap", "outside", "within");
        try
        {
            return new DxfReader(DxfFile.Of(file, source), source).Read();
        }
        catch (InputException bad) when (source.Warnings.Count > 0)
        {
            throw new InputException([.. bad.Problems, .. source.Warnings]);
        }
    }

    /// <summary>The floor and the exits alone, to show while the options are still being chosen.</summary>
    public static (DxfPlan Plan, DrawingUnit Unit) Outline(InputFile file, PlanSource source)
    {
        var (plan, _, unit) = new DxfReader(DxfFile.Of(file, source), source).FindFloor();
        NameRoomsWithoutExit(plan, source.IsStorey);
        plan.Remarks.Report(source);
        return (plan, unit);
    }

    private (DxfPlan Plan, LayerChoice Layers, DrawingUnit Unit) FindFloor()
    {
        WarnOfFile();
        var layers = convention?.Choice ?? ChosenLayers();
        var unit = Unit(new UnitJudge(layers, file.Survey));
        return (new DxfPlan(file, layers, unit, source), layers, unit);
    }

    private ImportedPlan Read()
    {
        var (plan, layers, unit) = FindFloor();
        var drawing = new Drawing(plan.Floor.Walkable)
        {
            MetresPerUnit = unit.Metres,
            SizeRemedy = $"It was read in {unit.Word}. Give 'map.unit', or choose a part of the drawing with 'map.within'.",
        };
        DrawingCutter.RefuseOversize(drawing.Walkable.Bounds, drawing.SizeRemedy, source);
        var zones = LayerZones.Of(
            plan.Figures[LayerRole.Zones],
            plan.Figures.Texts,
            drawing.Walkable,
            layer => convention?.IsStartArea(layer) == true ? "start" : "zone",
            plan.Remarks,
            source);
        drawing.Exits.AddRange(plan.Exits);
        drawing.Zones.AddRange(zones.Select(zone => new DrawnZone(zone.Name, DrawnShape.Of(zone.Area)))
            .ExceptBy(plan.GivenZones.Select(zone => zone.Name), zone => zone.Name, StringComparer.OrdinalIgnoreCase)
            .Concat(plan.GivenZones));
        var people = convention?.People(zones, plan.Exits, plan.Figures.Texts, unit, plan.Remarks) ?? [];

        WarnOfNoExit(plan, unit);
        NameRoomsWithoutExit(plan, source.IsStorey);
        RemarkOnLayers(layers, unit, plan.Remarks);
        plan.Remarks.Report(source);
        return DrawingCutter.Cut(drawing, source) with
        {
            Populations = people.Exists(group => group.People > 0) ? people.FindAll(group => group.People > 0) : people,
        };
    }

    private LayerQuestion Question(Input.Location location, string cause, string remedy) =>
        new(location, cause, remedy, new(() => new MapProposal(file, source)));

    private LayerChoice ChosenLayers()
    {
        if (file.Survey.Layers.TrueForAll(layer => layer.Curves == 0))
        {
            var (unread, remarks) =
                (new LayerChoice(file.Survey.Layers.Select(layer => (LayerRole.Walls, layer))), new Remarks());
            _ = new ChosenFigures(file, unread, file.StatedUnit ?? DrawingUnit.Named("m"), null, remarks, source);
            remarks.Report(source);
            throw source.Error("The drawing has no lines in model space.", "Export a plan view, as lines and arcs.");
        }

        if (source.Options[MapKeys.Layers] is not { } setting)
        {
            throw new InputException(
                [Question(source.Start, "The drawing needs 'map.layers', to say which layers are its walls.", LookAtLayers)]);
        }

        var problems = new ProblemList();
        var layers = LayerChoice.Read(setting, file.Survey, problems);
        if (!problems.HasErrors
            && layers.Of(LayerRole.Walls, LayerRole.Floor).TrueForAll(layer => layer.Curves + layer.Unread == 0))
        {
            problems.Add(
                Problem.Error(setting.Location, "'map.layers' names no layer with lines for 'walls' or 'floor'.", LookAtLayers));
        }

        return problems.HasErrors
            ? throw new InputException(
                [.. problems.All.Select(problem => Question(problem.Location, problem.Cause, problem.Remedy))])
            : layers;
    }

    private DrawingUnit Unit(UnitJudge judge)
    {
        if (source.Options.Get(MapKeys.Unit) is { } given)
        {
            if (judge.Doubt(DrawingUnit.Named(given)) is { } surprise)
            {
                source.Warnings.Add(Problem.Warning(
                    source.Options[MapKeys.Unit]!.Location,
                    $"The drawing may not be in {DrawingUnit.Named(given).Word}. {surprise}",
                    "Check 'map.unit'."));
            }

            return DrawingUnit.Named(given);
        }

        var (stated, metre) = (file.StatedUnit, DrawingUnit.Named("m"));
        var doubt = stated is null
            ? "The drawing does not say what its unit is."
            : judge.Doubt(stated) is { } reason
                ? $"The drawing says that it is in {stated.Word}, which is hard to believe. {reason}"
            : null;
        if (doubt is not null && convention is not null && judge.Doubt(metre) is null)
        {
            source.Warn($"{doubt} It was read in metres, as JuPedSim does.", "Give 'map.unit' if that is wrong.");
            return metre;
        }

        return doubt is null ? stated! : throw source.Error(
            doubt, $"Give 'map.unit': mm, cm, m, in or ft. It is probably '{judge.Likeliest(stated).Name}'.");
    }

    private void WarnOfFile()
    {
        var document = file.Document;
        if (document.InPaperSpace > 0 && file.Survey.Layers.Sum(layer => (long)layer.Curves) < document.InPaperSpace)
        {
            source.Warn(
                $"Most of the drawing, {document.InPaperSpace} entities, lies in paper space and was left out.",
                "If the plan is among them, move it to model space.");
        }

        if (document.ClipLine > 0)
        {
            source.Warn("Some blocks are clipped, but were read whole.", "Look for what the clip hides with 'evac check'.",
                document.ClipLine);
        }

        if (document.UnknownCodePage is { } page)
        {
            source.Warn($"The code page {Excerpt.Of(page)} is unknown, so names were read as Windows-1252.",
                "Save it as DXF 2007 or later.");
        }
    }

    private void WarnOfNoExit(DxfPlan plan, DrawingUnit unit)
    {
        if (plan.Exits.Count == 0 && !source.IsStorey)
        {
            var doors = plan.Floor.OuterDoors.ConvertAll(door => MapProposal.AsWkt(door, unit));
            source.Warn(
                "The drawing has no exits, and the study gives none."
                + (doors.Count > 0 ? $" Its outer wall has openings at {Remarks.List(doors, doors.Count)}." : ""),
                doors.Count > 0
                    ? $"Add 'map.layers.exits' or 'map.exits', such as --set \"map.exits.A={doors[0]}\"."
                    : "Add 'map.layers.exits' or 'map.exits', or click them onto the walls in 'evac sandbox'.");
        }
    }

    private static void NameRoomsWithoutExit(DxfPlan plan, bool mayHaveStairs)
    {
        var exits = GeometryFactory.Default.CreateMultiLineString([.. plan.Exits.SelectMany(exit => exit.Shape.Segments)
            .Select(line => line.ToGeometry(GeometryFactory.Default))]);
        var near =
            NetTopologySuite.Geometries.Prepared.PreparedGeometryFactory.Prepare(exits.Buffer(2 * WalkableFloor.Touching, 1));

        // Where the ways out are not all known here, the largest part of the floor is taken to have one.
        var isUnsure = exits.IsEmpty || mayHaveStairs;
        foreach (var room in plan.Floor.Parts.Skip(isUnsure ? 1 : 0).Where(part => !near.Intersects(part.Polygon)))
        {
            var name = plan.Figures.Texts.NameOf(room.Polygon) is { } text ? $"{Excerpt.Of(text)}, " : "";
            plan.Remarks.Add(isUnsure ? CutOff : NoWayOut, room.Inner, $"{name}{room.Area:0.#} m²");
        }
    }

    private void RemarkOnLayers(LayerChoice layers, DrawingUnit unit, Remarks remarks)
    {
        var chosen = layers.Layers.Concat(convention?.OfPeople ?? []).ToHashSet();
        foreach (var layer in file.Survey.Layers.Union(layers.Layers).OrderByDescending(layer => layer.Length))
        {
            var remark = !chosen.Contains(layer)
                ? layer.IsHidden || layer.Curves + layer.Unread == 0 ? null
                    : file.Survey.GuessFor(layer) is (LayerRole.Walls, "its name") ? LikelyWalls : OtherLayers
                : layer.IsHidden ? HiddenLayers
                : layer.Curves + layer.Texts == 0 && layers.Layers.Contains(layer) ? EmptyLayers
                : null;
            if (remark is not null)
            {
                var at = layer.Lines.Count > 0 ? layer.Lines[0].Middle * unit.Metres : (Model.Geometry.Vector2?)null;
                remarks.Add(remark, at, $"{Excerpt.Of(LayerNames.Bare(layer.Name))}");
            }
        }
    }
}
