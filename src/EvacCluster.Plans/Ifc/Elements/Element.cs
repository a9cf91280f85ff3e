using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>What an element is to somebody who walks through the building.</summary>
internal enum Role
{
    /// <summary>It has a shape, which is not read: a beam, a ceiling, a duct.</summary>
    Other,
    Storey,
    Space,
    Slab,
    Wall,
    Window,
    Door,
    Opening,
    Column,
    Furniture,

    /// <summary>An object of no stated kind, which may or may not be solid.</summary>
    Proxy,
    Railing,
    Stair,
    Ramp,
    Lift,
}

/// <summary>A product of the model, such as a room, a wall or a chair.</summary>
internal sealed partial class Element(StepEntity entity, Role role)
{
    private const int LongestName = 60;

    public StepEntity Entity => entity;

    public Role Role { get; set; } = role;

    /// <summary>What it is a part of, as a flight is of a stair.</summary>
    public Element? Whole { get; set; }

    /// <summary>The stair or ramp that it is a part of, or else itself.</summary>
    public Element Assembly => Whole is { Role: Role.Stair or Role.Ramp } whole ? whole : this;

    public bool HasParts { get; set; }

    public List<Element> Openings { get; } = [];

    /// <summary>Of an opening: the doors and windows in it.</summary>
    public List<Element> Fillings { get; } = [];

    /// <summary>The opening that a door or window fills, or the wall or slab that an opening is cut from.</summary>
    public Element? Host { get; set; }

    public string Name => entity[2].Text.Trim();

    /// <summary>Of a space or a storey. A space's plain name is mostly its number.</summary>
    public string LongName => Role is Role.Space or Role.Storey ? entity[7].Text.Trim() : "";

    /// <summary>As messages name it.</summary>
    public string Label =>
        $"{Name} {(Role == Role.Space && LongName != Name ? LongName : "")}".Trim() is [_, ..] name
            ? $"{Excerpt.Of(name)} #{entity.Id}"
            : $"{entity.Type} #{entity.Id}";

    /// <summary>A name that can stand in a dotted path, and on a command line without quotes.</summary>
    public static string Plain(string name, string otherwise) =>
        NotPlain().Replace(name, "-").Trim('-') is [_, ..] plain
            ? string.Concat(plain.EnumerateRunes().Take(LongestName))
            : otherwise;

    /// <summary>Its name for studies. Revit's are "family:type:number", of which only the number tells them apart.</summary>
    public string PlainName(string kind) => Name.Split(':') switch
    {
        [_, _, ..] parts =>
            $"{kind}-{Array.FindLast(parts, part => part.Length > 3 && part.All(char.IsAsciiDigit)) ?? $"{entity.Id}"}",
        _ => Plain(Name, $"{kind}-{entity.Id}"),
    };

    /// <summary>Whether a user means it by a word: its number, its GlobalId or one of its names.</summary>
    public bool AnswersTo(string word) =>
        word == $"#{entity.Id}"
        || word == entity[0].Text
        || new[] { Name, LongName, Plain(Name, ""), Plain(LongName, "") }.Contains(word, StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}_]+")]
    private static partial Regex NotPlain();
}
