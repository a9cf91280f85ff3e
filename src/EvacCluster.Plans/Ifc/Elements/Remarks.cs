using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>Gathers what is left out or guessed, each with its place.</summary>
internal sealed class Remarks
{
    private const int MostListed = 50;

    private readonly List<(Remark Kind, StepEntity? Entity, string Text)> items = [];

    public void Add(Remark kind, StepEntity? entity, string text) => items.Add((kind, entity, text));

    public void Add(Remark kind, Element element, string place, string why = "") =>
        Add(kind, element.Entity, $"{element.Label} {place}{(why.Length > 0 ? $" ({why})" : "")}");

    /// <summary>A place for which no storey is known.</summary>
    public static string At(Vector2 point, double height) =>
        FormattableString.Invariant($"at {point.Describe()}, z {Math.Round(height, 2) + 0.0:0.##}");

    public void AddAll(Remarks others) => items.AddRange(others.items);

    /// <summary>Each warning points to the line of the first thing that it lists.</summary>
    public void Report(PlanSource source)
    {
        foreach (var kind in items.GroupBy(item => item.Kind))
        {
            var texts = kind.Select(item => item.Text).Distinct().ToList();
            var more = texts.Count > MostListed ? $"; and {texts.Count - MostListed} more" : "";
            source.Warnings.Add(Problem.Warning(
                kind.First().Entity?.Location ?? source.Start,
                $"{kind.Key.Cause}: {string.Join("; ", texts.Take(MostListed))}{more}.",
                kind.Key.Remedy));
        }
    }
}
