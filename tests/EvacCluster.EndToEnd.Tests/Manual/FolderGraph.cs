using Mono.Cecil;

namespace EvacCluster.EndToEnd.Tests.Manual;

/// <summary>
/// Which folder's types use which other's, read from a built assembly. A folder is a namespace, and differs from its parent.
/// </summary>
internal sealed class FolderGraph
{
    private readonly Dictionary<(string From, string To), string> examples = [];

    public FolderGraph(string assemblyPath)
    {
        using var module = ModuleDefinition.ReadModule(assemblyPath);
        foreach (var type in module.GetTypes())
        {
            var user = Outermost(type);
            foreach (var used in UsedBy(type).SelectMany(PartsOf).Where(part => part.Scope == module).Select(Outermost))
            {
                if (IsOurs(user) && IsOurs(used) && user.Namespace != used.Namespace)
                {
                    examples.TryAdd((user.Namespace, used.Namespace), $"{user.FullName} uses {used.FullName}");
                }
            }
        }
    }

    /// <summary>An example of each dependency between folders that is part of a cycle.</summary>
    public IEnumerable<(string From, string To, string Example)> UsesInCycles() =>
        examples.Where(use => Reaches(use.Key.To, use.Key.From, [])).Select(use => (use.Key.From, use.Key.To, use.Value));

    private bool Reaches(string from, string to, HashSet<string> seen) =>
        from == to || (seen.Add(from) && examples.Keys.Any(use => use.From == from && Reaches(use.To, to, seen)));

    private static bool IsOurs(TypeReference type) => type.Namespace.StartsWith("EvacCluster", StringComparison.Ordinal);

    private static TypeReference Outermost(TypeReference type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static IEnumerable<TypeReference?> UsedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(limit => limit.ConstraintType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(Signature),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .SelectMany(instruction => instruction.Operand switch
            {
                TypeReference named => [named],
                FieldReference field => [field.DeclaringType],
                MethodReference called => Signature(called),
                _ => [],
            }),
    ];

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
    [
        method.DeclaringType,
        method.ReturnType,
        .. method.Parameters.Select(parameter => parameter.ParameterType),
        .. (method as GenericInstanceMethod)?.GenericArguments ?? [],
    ];

    private static IEnumerable<TypeReference> PartsOf(TypeReference? type) => type switch
    {
        null or GenericParameter or FunctionPointerType => [],
        GenericInstanceType generic => generic.GenericArguments.Prepend(generic.ElementType).SelectMany(PartsOf),
        TypeSpecification wrapped => PartsOf(wrapped.ElementType),
        _ => [type],
    };
}
