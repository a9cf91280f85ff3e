using System.IO.Enumeration;
using EvacCluster.Input;
using EvacCluster.Input.Settings;

namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>The layers that each role is given.</summary>
internal sealed class LayerChoice(IEnumerable<(LayerRole Role, LayerContent Layer)> chosen)
{
    private readonly List<(LayerRole Role, LayerContent Layer)> all = [.. chosen.Distinct()];

    public IEnumerable<LayerContent> Layers => all.Select(each => each.Layer).Distinct();

    public ILookup<int, LayerRole> RolesByIndex => all.ToLookup(each => each.Layer.Index, each => each.Role);

    public static LayerChoice Guessed(LayerSurvey survey) =>
        new(Enum.GetValues<LayerRole>().SelectMany(role => survey.Guessed(role).Select(layer => (role, layer))));

    /// <summary>Reads <c>map.layers</c>. Every name that picks no layer is an error.</summary>
    public static LayerChoice Read(Setting setting, LayerSurvey survey, ProblemList problems)
    {
        var table = MapKeys.LayerRoles.Open(setting, "map.layers");
        var chosen = new List<(LayerRole, LayerContent)>();
        foreach (var role in Enum.GetValues<LayerRole>().Where(role => table[role.Key()] is not null))
        {
            foreach (var item in (table[role.Key()] as SettingList)?.Items ?? [table[role.Key()]!])
            {
                var name = item.AsText($"map.layers.{role.Key()}").Trim();
                var layers = Named(name, survey) is [_, ..] named
                    ? named
                    : survey.Empty.FindAll(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
                chosen.AddRange(layers.Select(layer => (role, layer)));
                if (layers.Count == 0)
                {
                    problems.Add(Problem.Error(
                        item.Location,
                        $"The drawing has no layer {Excerpt.Of(name)}.",
                        Spelling.Suggest(name, [.. survey.Layers.Select(layer => ShortName(layer, survey))])));
                }
            }
        }

        return new LayerChoice(chosen);
    }

    /// <summary>Its name without the prefix, if that picks it alone.</summary>
    public static string ShortName(LayerContent layer, LayerSurvey survey) =>
        LayerNames.Bare(layer.Name) is var bare && bare != layer.Name && survey.Layers.Count < 2000
            && Named(bare, survey) is [var only]
        && only == layer
            ? bare
            : layer.Name;

    public List<LayerContent> Of(params LayerRole[] roles) =>
        [.. all.Where(each => roles.Contains(each.Role)).Select(each => each.Layer).Distinct()];

    // A hidden layer counts only if it is named in full.
    private static List<LayerContent> Named(string name, LayerSurvey survey) =>
        survey.Layers.FindAll(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is [_, ..] exact
            ? exact
            : survey.Layers.FindAll(layer => !layer.IsHidden && (FileSystemName.MatchesSimpleExpression(name, layer.Name)
                || (layer.Name.AsSpan().ContainsAny('$', '|')
                    && FileSystemName.MatchesSimpleExpression(name, LayerNames.Bare(layer.Name)))));
}
