using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace EvacCluster.Protocol.Uncertain;

/// <summary>
/// Finds and changes the fields of a scenario that a setting decides. The reader of studies stays the only code that knows
/// what a key means, so every key can be uncertain without a line of its own here.
/// </summary>
internal static class FieldPatches
{
    /// <summary>The patches that turn one message into the other.</summary>
    public static List<FieldPatch> Between(IMessage before, IMessage after) => [.. Between(before, after, [])];

    public static void Apply(IMessage root, FieldPatch patch)
    {
        var (parent, field) = Find(root, patch);
        field.Accessor.Clear(parent);
        parent.MergeFrom(patch.Value);
    }

    public static bool IsNumber(IMessage root, FieldPatch patch) =>
        Find(root, patch).Field is { IsRepeated: false, FieldType: FieldType.Double or FieldType.Int32 };

    public static void SetNumber(IMessage root, FieldPatch patch, double value)
    {
        var (parent, field) = Find(root, patch);
        field.Accessor.SetValue(parent, field.FieldType == FieldType.Int32 ? (int)value : (object)value);
    }

    /// <summary>Whether the two change the same field, or one a part of the other's.</summary>
    public static bool Overlap(FieldPatch one, FieldPatch other) =>
        one.Path.Zip(other.Path).All(step => step.First == step.Second);

    private static IEnumerable<FieldPatch> Between(IMessage before, IMessage after, int[] path) =>
        before.Descriptor.Fields.InFieldNumberOrder().SelectMany(field =>
            (field.Accessor.GetValue(before), field.Accessor.GetValue(after)) switch
            {
                var (old, now) when Equals(old, now) && HaveSamePresence(field, before, after) => [],
                (IMessage old, IMessage now) => Between(old, now, [.. path, field.FieldNumber]),
                (IList old, IList now) when field.FieldType == FieldType.Message && old.Count == now.Count =>
                    Enumerable.Range(0, old.Count).SelectMany(item =>
                        Between((IMessage)old[item]!, (IMessage)now[item]!, [.. path, field.FieldNumber, item])),
                _ => [new FieldPatch { Path = { path, field.FieldNumber }, Value = Alone(after, field) }],
            });

    private static bool HaveSamePresence(FieldDescriptor field, IMessage one, IMessage other) =>
        !field.HasPresence || field.Accessor.HasValue(one) == field.Accessor.HasValue(other);

    private static ByteString Alone(IMessage message, FieldDescriptor kept)
    {
        var copy = message.Descriptor.Parser.ParseFrom(message.ToByteString());
        foreach (var field in message.Descriptor.Fields.InFieldNumberOrder())
        {
            if (field != kept && (!field.HasPresence || field.Accessor.HasValue(copy)))
            {
                field.Accessor.Clear(copy);
            }
        }

        return copy.ToByteString();
    }

    private static (IMessage Parent, FieldDescriptor Field) Find(IMessage parent, FieldPatch patch)
    {
        var path = patch.Path;
        for (var step = 0; step < path.Count && parent.Descriptor.FindFieldByNumber(path[step]) is { } field; step++)
        {
            if (step == path.Count - 1)
            {
                return (parent, field);
            }

            var inner = field.Accessor.GetValue(parent);
            if ((inner is IList list && (uint)path[++step] < list.Count ? list[path[step]] : inner) is not IMessage next)
            {
                break;
            }

            parent = next;
        }

        throw new InvalidDataException("The scenario is damaged: an uncertain input changes a field that it does not have.");
    }
}
