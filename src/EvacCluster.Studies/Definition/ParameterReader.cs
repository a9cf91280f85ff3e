using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>parameters</c> against the model's declarations.</summary>
internal static class ParameterReader
{
    public static ParameterValues Read(EvacuationModel model, SettingTable point, ProblemList problems)
    {
        var given = new Dictionary<string, double>();
        foreach (var entry in problems.Try(() => point["parameters"]?.AsTable("parameters"))?.Entries ?? [])
        {
            if (Find(model, entry.Key) is { } parameter)
            {
                problems.Try(() => given[parameter.Name] = Value(parameter, entry.Value));
            }
            else
            {
                var which = point["model"] is null ? $"The default model '{model.Name}'" : $"Model '{model.Name}'";
                problems.Add(Problem.Error(entry.Location, $"{which} has no parameter '{entry.Key}'.", Remedy(model, entry.Key)));
            }
        }

        return model.Resolve(given);
    }

    private static Parameter? Find(EvacuationModel model, string name) =>
        model.Parameters.FirstOrDefault(parameter => SettingTable.SameKey(parameter.Name, name));

    private static double Value(Parameter parameter, Setting value) =>
        parameter.Choices.Count > 0 ? value.AsChoice(parameter.Name, parameter.Choices)
        : new NumberType(parameter.Values).Read(value, parameter.Name);

    private static string Remedy(EvacuationModel model, string name)
    {
        if (StudyKeys.TopLevel.Contains(name))
        {
            return "It is a key of the study: move it out of 'parameters'.";
        }

        var owners = ModelCatalog.All.Where(other => Find(other, name) is not null).Select(other => other.Name).ToList();
        var own = Spelling.Suggest(name, [.. model.Parameters.Select(parameter => parameter.Name)]);
        return owners.Count == 0 ? own : $"{own} Or set 'model' to one that has it: {string.Join(", ", owners)}.";
    }
}
