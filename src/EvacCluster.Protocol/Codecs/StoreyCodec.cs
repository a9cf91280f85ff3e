using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Protocol.Codecs;

/// <summary>The storeys, stairs and panels of a building.</summary>
internal static class StoreyCodec
{
    public static BuildingData Encode(Building building) => new()
    {
        Storeys =
        {
            building.Storeys.Select(storey => new StoreyData
            {
                Name = storey.Name,
                Family = storey.Family,
                Elevation = storey.Elevation,
                Frame = { BuildingCodec.Flatten([storey.Axis, storey.Shift]) },
            }),
        },
        Stairs = { building.Stairs.Select(Encode) },
        Panels =
        {
            building.Panels.Select(panel => new PanelData
            {
                Bounds = { BuildingCodec.Flatten([panel.Bounds.Min, panel.Bounds.Max]) },
                Storey = panel.Storey,
                Stair = panel.Stair,
                Start = panel.Start,
            }),
        },
    };

    public static Building Decode(BuildingData? data, FloorPlan sheet) =>
        data is null ? new(sheet) : StoreyCheck.Verify(Unchecked(data, sheet));

    private static Building Unchecked(BuildingData data, FloorPlan sheet) => new(sheet)
    {
        Storeys = [.. data.Storeys.Select(storey => Line(storey.Frame) is var (axis, shift)
            ? new Model.Buildings.Storey(storey.Name, storey.Elevation, axis, shift) { Family = storey.Family }
            : null!)],
        Stairs = [.. data.Stairs.Select(Decode)],
        Panels =
            [.. data.Panels.Select(panel => new Panel(Box.Around(Line(panel.Bounds)), panel.Storey, panel.Stair, panel.Start))],
    };

    private static StairData Encode(Stair stair)
    {
        var data = new StairData
        {
            Name = stair.Name,
            Width = stair.Width,
            Sections =
            {
                stair.Sections.Select(section => new CrossSectionData
                {
                    Along = section.Along,
                    Line = { BuildingCodec.Flatten([section.Line]) },
                    Elevation = section.Elevation,
                }),
            },
            Runs = { stair.Runs.SelectMany(run => new[] { run.From, run.To }) },
            Doors =
            {
                stair.Doors.Select(door => new StairDoorData
                {
                    Storey = door.Storey,
                    Lines = { BuildingCodec.Flatten([door.OnStair, .. door.OnStorey]) },
                }),
            },
        };
        if (stair.Riser is { } riser) { data.Riser = riser; }
        if (stair.Tread is { } tread) { data.Tread = tread; }
        return data;
    }

    private static Stair Decode(StairData data) => new(
        data.Name, data.Width,
        [.. data.Sections.Select(section => new CrossSection(section.Along, Line(section.Line), section.Elevation))])
    {
        Riser = data.HasRiser ? data.Riser : null,
        Tread = data.HasTread ? data.Tread : null,
        Runs = [.. BuildingCodec.Points(data.Runs).Select(ends => new StairRun(ends.X, ends.Y))],
        Doors = [.. data.Doors.Select(door => BuildingCodec.Lines(door.Lines) is [var onStair, _, ..] lines
            ? new StairDoor(door.Storey, onStair, lines[1..])
            : throw new InvalidDataException("The plan is damaged: a stair's door lacks a line."))],
    };

    private static Segment Line(IReadOnlyList<double> coordinates) => BuildingCodec.Lines(coordinates) is [var line]
        ? line
        : throw new InvalidDataException("The plan is damaged: a line of its storeys or stairs is missing.");
}
