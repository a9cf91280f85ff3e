using System.Text.Json.Nodes;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Input.Settings;

/// <summary>What the value of a key may be.</summary>
internal abstract class SettingType
{
    /// <summary>The range and unit of a number, or of the values of a distribution.</summary>
    public virtual ValueRange? Range => null;

    /// <summary>Whether one value can be a list, so that a list given to <c>--set</c> is no sweep.</summary>
    public virtual bool TakesList => false;

    /// <summary>The declared key of this name, if this is a table that has one.</summary>
    public virtual Key? KeyNamed(string name) => null;

    /// <summary>The type that the next part of a dotted path leads to: a declared key, or a name that the user gave.</summary>
    public virtual SettingType? Inner(string part) => KeyNamed(part)?.Type;

    public abstract JsonObject Schema(SchemaParts parts);
}

/// <summary>A type that also reads its values.</summary>
internal abstract class SettingType<T> : SettingType
{
    /// <summary>Throws an <see cref="InputException"/> that calls the value by <paramref name="name"/>.</summary>
    public abstract T Read(Setting value, string name);
}
