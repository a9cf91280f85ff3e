using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Smoke;
using Google.Protobuf;

namespace EvacCluster.Protocol.Codecs;

/// <summary>A reduced fire as bytes. Those can be tens of megabytes, so they are copied as seldom as can be.</summary>
internal static class SmokeFieldCodec
{
    private static readonly ConditionalWeakTable<SmokeField, string> Hashes = [];

    public static string HashOf(SmokeField field) => Hashes.GetValue(field, key => ContentHash.Of(Encode(key)));

    /// <summary>The hash of a field whose bytes are at hand.</summary>
    public static string Name(SmokeField field, ReadOnlySpan<byte> bytes) => Hashes.GetOrAdd(field, ContentHash.Of(bytes));

    public static byte[] Encode(SmokeField field) => new SmokeFieldData
    {
        Layers = { field.Layers.Select(Encode) },
        Times = { field.Table.Times },
        KnownUntil = field.Table.KnownUntil,
        Columns = field.Table.Columns,
        Extinction = Encode(field.Table.Extinction),
        Temperature = Encode(field.Table.Temperature),
        DoseRate = Encode(field.Table.DoseRate),
    }.ToByteArray();

    /// <exception cref="InvalidDataException">The bytes are no sound field.</exception>
    public static SmokeField Decode(ReadOnlySpan<byte> bytes)
    {
        var data = Parse(bytes);
        double[] times = [.. data.Times];
        Require(times.Length > 0 && Array.TrueForAll(times, double.IsFinite) && double.IsFinite(data.KnownUntil)
            && times.Zip(times.Skip(1)).All(pair => pair.First < pair.Second));
        Require(data.Columns > 0 && data.Extinction.Length + data.Temperature.Length + data.DoseRate.Length > 0);
        float[] Values(ByteString encoded, float least)
        {
            Require(encoded.IsEmpty || encoded.Length == (long)sizeof(float) * times.Length * data.Columns);
            var values = MemoryMarshal.Cast<byte, float>(encoded.Span).ToArray();
            Require(!Array.Exists(values, value => value < least || value > 1e6f));
            return values;
        }

        var field = new SmokeField([.. data.Layers.Select(layer => Decode(layer, data.Columns))], new(times, data.Columns)
        {
            KnownUntil = data.KnownUntil,
            Extinction = Values(data.Extinction, 0),
            Temperature = Values(data.Temperature, -274),
            DoseRate = Values(data.DoseRate, 0),
        });
        Name(field, bytes);
        return field;
    }

    private static SmokeFieldData Parse(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return SmokeFieldData.Parser.ParseFrom(bytes);
        }
        catch (InvalidProtocolBufferException)
        {
            throw Damaged();
        }
    }

    private static ByteString Encode(float[] values) => ByteString.CopyFrom(MemoryMarshal.AsBytes<float>(values));

    private static SmokeLayerData Encode(SmokeLayer layer) => new()
    {
        Left = layer.Grid.Corner.X,
        Bottom = layer.Grid.Corner.Y,
        Spacing = layer.Grid.Spacing,
        Width = layer.Grid.Width,
        Height = layer.Grid.Height,
        Columns = { layer.Columns },
        Slices =
        {
            layer.Slices.Select(slice => new SliceData
            {
                Quantity = (SmokeQuantityData)slice.Quantity.Index,
                Source = slice.Source,
                Lowest = slice.Lowest,
                Highest = slice.Highest,
            }),
        },
    };

    private static SmokeLayer Decode(SmokeLayerData data, int columns)
    {
        Require(Math.Abs(data.Left) + Math.Abs(data.Bottom) < 4 * Building.Furthest && data.Spacing is >= 0.01 and <= 100);
        Require(data.Width >= 0 && data.Height >= 0 && (long)data.Width * data.Height == data.Columns.Count);
        Require(data.Columns.All(column => column >= -1 && column < columns));
        Require(data.Slices.All(slice => Enum.IsDefined(slice.Quantity)));
        return new SmokeLayer(
            new SmokeGrid(new Vector2(data.Left, data.Bottom), data.Spacing, data.Width, data.Height),
            [.. data.Columns],
            [.. data.Slices.Select(
                slice => new SliceUsed(SmokeQuantity.All[(int)slice.Quantity], slice.Source, slice.Lowest, slice.Highest))]);
    }

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw Damaged();
        }
    }

    private static InvalidDataException Damaged() => new("The smoke that was reduced from FDS is damaged.");
}
