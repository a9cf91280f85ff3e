namespace EvacCluster.Model.Declarations;

/// <summary>A value for every parameter of a model, in the order of their declaration.</summary>
internal sealed class ParameterValues(IReadOnlyList<Parameter> declared, double[] values)
{
    public IEnumerable<(Parameter Parameter, double Value)> All => declared.Zip(values);

    public double this[Parameter parameter] =>
        Find(parameter.Name) ?? throw new ArgumentException($"The model has no parameter {parameter.Name}.", nameof(parameter));

    public double? Find(string name)
    {
        for (var index = 0; index < values.Length; index++)
        {
            if (declared[index].Name == name)
            {
                return values[index];
            }
        }

        return null;
    }
}
