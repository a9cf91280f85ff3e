using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf;

/// <summary>The floor and the exits of a drawing, once its layers and its unit are settled.</summary>
internal sealed class DxfPlan
{
    public DxfPlan(DxfFile file, LayerChoice layers, DrawingUnit unit, PlanSource source)
    {
        Figures = new ChosenFigures(file, layers, unit, Within(unit, source), Remarks, source);
        var drawn = new Drawing(new DrawnShape([], IsArea: true));
        drawn.Exits.AddRange(LayerExits.Of(Figures[LayerRole.Exits], Figures.Texts, source));
        WktReader.AddStudyShapes(drawn, unit.Metres, source);

        var sketch = new Sketch
        {
            Gap = source.Options.Get(MapKeys.Gap) ?? Sketch.UsualGap,
            Outside = source.Options[MapKeys.Outside] is { } points
                ? Wkt.Points(points.AsText("map.outside"), unit.Metres, points.Location)
                : [],
        };
        sketch.Walls.AddRange(Figures[LayerRole.Walls]);
        sketch.Symbols.AddRange([.. Figures[LayerRole.Doors], .. Figures[LayerRole.Windows]]);
        sketch.Furniture.AddRange(Figures[LayerRole.Furniture]);
        sketch.Outlines.AddRange(Figures[LayerRole.Floor]);
        sketch.Exits.AddRange(drawn.Exits.Select(exit => exit.Shape.ToShape()));
        try
        {
            Floor = new FloorFinder(sketch, Remarks, source).Find();
        }
        catch (InputException)
        {
            // What was left out is often why there is no floor.
            Remarks.Report(source);
            throw;
        }

        var given = source.Options[MapKeys.Exits] as SettingTable;
        bool IsGiven(string name) => given?[name] is not null;
        var fitted = DoorExits.Fitted(drawn.Exits, Floor, IsGiven, Remarks, source);
        (Exits, GivenZones) = (LayerExits.OnFloor(fitted, Floor.Area, IsGiven, Remarks), drawn.Zones);
    }

    public Remarks Remarks { get; } = new();

    public ChosenFigures Figures { get; }

    public FoundFloor Floor { get; }

    /// <summary>Those of the layers and those of the study.</summary>
    public List<DrawnExit> Exits { get; }

    /// <summary>The zones of the study.</summary>
    public List<DrawnZone> GivenZones { get; }

    private static Area? Within(DrawingUnit unit, PlanSource source) =>
        source.Options[MapKeys.Within] is not { } setting ? null
        : DrawnShape.Of(Wkt.Parse(setting.AsText("map.within"), unit.Metres, setting.Location)) is { IsArea: true } part
            ? new Area(part.ToShape().Segments)
            : throw setting.Error("'map.within' is no polygon.", "Write it as POLYGON ((0 0, 40 0, 40 30, 0 30, 0 0)).");
}
