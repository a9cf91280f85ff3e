using System.Globalization;

namespace EvacCluster.Plans.Ifc.Step;

/// <summary>An attribute or an item of a list, as a stretch of the file. Asking it for what it is not is a fault.</summary>
internal readonly struct StepValue(StepEntity owner, int start, int end)
{
    public bool IsSet => Span is not ([] or [(byte)'$'] or [(byte)'*']);

    public bool IsReference => Span is [(byte)'#', ..];

    public bool IsList => Span is [(byte)'(', ..];

    public double? NumberOrNull =>
        double.TryParse(Plain.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < 1e15
            ? number
            : null;

    public double Number => NumberOrNull ?? throw owner.Fault("lacks a number");

    public double? OptionalNumber => IsSet ? Number : null;

    /// <summary>Empty if it is no string.</summary>
    public string Text => Plain.Span is [(byte)'\'', .. var inner, (byte)'\''] ? StepText.Decode(inner) : "";

    /// <summary>The name between dots, such as T for true; empty if there is none.</summary>
    public string Choice => Plain.Span is [(byte)'.', .. var inner, (byte)'.'] ? Capitals(inner) : "";

    /// <summary>The type in a value such as <c>IFCARCINDEX((1,2,3))</c>; empty if there is none.</summary>
    public string Type => IsTyped ? Capitals(Span[..Span.IndexOf((byte)'(')]).TrimEnd() : "";

    public long Id => IsReference && long.TryParse(Span[1..], NumberStyles.None, CultureInfo.InvariantCulture, out var id)
        ? id
        : throw owner.Fault("lacks a reference");

    public StepEntity Entity => owner.File.Find(Id) ?? throw owner.Fault($"refers to #{Id}, which the file does not hold");

    public StepEntity? OptionalEntity => IsSet ? Entity : null;

    /// <summary>An unset list is empty.</summary>
    public List<StepValue> Items => !IsSet ? []
        : IsTyped && Plain is { IsList: true } inner ? inner.Items
        : (IsList ? StepSyntax.Split(owner, start) : null) ?? throw owner.Fault("lacks a list");

    public IEnumerable<StepEntity> Entities => Items.Select(item => item.Entity);

    private ReadOnlySpan<byte> Span => owner.File.Bytes.AsSpan(start..end);

    private bool IsTyped => Span is [var first, .., (byte)')'] && char.IsAsciiLetter((char)first) && Span.Contains((byte)'(');

    // Without the type around it.
    private StepValue Plain => IsTyped && StepSyntax.Split(owner, start + Span.IndexOf((byte)'(')) is [var inner] ? inner : this;

    /// <summary>The item of a list that this value numbers, from 1.</summary>
    public T Pick<T>(IReadOnlyList<T> list) => Number is var number && number >= 1 && number <= list.Count
        ? list[(int)number - 1]
        : throw owner.Fault("has an index outside its list");

    private static string Capitals(ReadOnlySpan<byte> text) => System.Text.Encoding.Latin1.GetString(text).ToUpperInvariant();
}
