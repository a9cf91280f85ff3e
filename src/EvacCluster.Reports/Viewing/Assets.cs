using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Viewing;

/// <summary>The embedded files of the interactive pages, found by their names in this assembly or in one more.</summary>
internal static partial class Assets
{
    public static Html Read(string file, Assembly? also = null)
    {
        var (owner, resource) = new[] { typeof(Assets).Assembly, also }.OfType<Assembly>()
            .SelectMany(assembly => assembly.GetManifestResourceNames().Select(name => (assembly, name)))
            .Single(found => found.name.EndsWith($".{file}", StringComparison.Ordinal));
        using var reader = new StreamReader(owner.GetManifestResourceStream(resource)!);
        return Html.Trusted(reader.ReadToEnd());
    }

    /// <summary>
    /// A module and all that it imports as one script, so that building needs no Node.js. The modules then share a scope:
    /// they import by name, without renaming, and no two declare the same name.
    /// </summary>
    public static Html Script(string entry, Assembly? also = null)
    {
        var (script, seen) = (new StringBuilder(), new HashSet<string>());
        void Add(string file)
        {
            if (seen.Add(file))
            {
                var source = Read(file, also).ToString();
                Import().Matches(source).ToList().ForEach(import => Add(import.Groups["file"].Value));
                script.Append(Export().Replace(Import().Replace(source, ""), ""));
            }
        }

        Add(entry);
        return Html.Trusted(script.ToString());
    }

    [GeneratedRegex("""^import \{[^}]*\} from "[^"]*/(?<file>[^"/]+)";""", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex("^export ", RegexOptions.Multiline)]
    private static partial Regex Export();
}
