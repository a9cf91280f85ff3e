using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Plans;
using Google.Protobuf;

namespace EvacCluster.Protocol.Codecs;

internal static class PlanCodec
{
    private static readonly ConditionalWeakTable<Plan, string> Hashes = [];

    public static string HashOf(Plan plan) => Hashes.GetValue(plan, key => ContentHash.Of(Encode(key)));

    public static PlanData Encode(Plan plan) => new()
    {
        Storeys =
        {
            new Storey
            {
                Width = plan.Width,
                Height = plan.Height,
                Cells = ByteString.CopyFrom(MemoryMarshal.AsBytes<CellKind>(plan.Cells)),
                Placement = plan.Placement is { } at
                    ? new() { Left = at.Left, Bottom = at.Bottom, CellSize = at.CellSize }
                    : null,
                Shapes = plan.Building is { } building ? BuildingCodec.Encode(building.Sheet) : null,
            },
        },
        Exits = { plan.Exits.Select(Encode) },
        Zones = { plan.Zones.Select(Encode) },
        People = { plan.People },
        Fire = { plan.Fire },
        Building = plan.HasStoreys ? StoreyCodec.Encode(plan.Building!) : null,
    };

    public static Plan Decode(PlanData data)
    {
        if (data.Storeys is not [var storey] || (data.Building is not null && storey.Shapes is null))
        {
            throw new InvalidDataException("The plan is damaged, or is of a later version.");
        }

        return PlanCheck.Verify(new Plan
        {
            Width = storey.Width,
            Height = storey.Height,
            Cells = MemoryMarshal.Cast<byte, CellKind>(storey.Cells.Span).ToArray(),
            Placement = storey.Placement is { } at ? new Placement(at.Left, at.Bottom, at.CellSize) : null,
            Building = storey.Shapes is { } shapes ? StoreyCodec.Decode(data.Building, BuildingCodec.Decode(shapes, data)) : null,
            Exits = [.. data.Exits.Select(Decode)],
            Zones = [.. data.Zones.Select(Decode)],
            People = [.. data.People],
            Fire = [.. data.Fire],
        });
    }

    private static RegionData Encode(Region region) => new() { Name = region.Name, Cells = { region.Cells } };

    private static Region Decode(RegionData data) => new(data.Name, [.. data.Cells]);
}
