using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies;
using EvacCluster.Studies.Definition;
using Google.Protobuf;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>
/// What the sandbox's form holds, as it was typed. It is run, saved and submitted only by way of its study file, so a saved
/// study runs as it was shown. Rows are map symbols, in which a blank is the outside; More is further lines of YAML.
/// A plan of true shapes has no rows: More names it, and it stays in its own <see cref="Files"/>.
/// </summary>
internal sealed partial record Draft(
    string Name,
    string Model,
    Dictionary<string, string> Parameters,
    string People,
    string Seed,
    string Replications,
    string More,
    string[] Rows)
{
    private const string FileName = "sandbox.yaml";

    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The files that lie beside the study file.</summary>
    public InputFile[] Files { get; init; } = [];

    /// <summary>A YAML scalar that stays one value, whatever the text.</summary>
    public static string Scalar(string? text) =>
        Plain().IsMatch(text ?? "") ? text! : JsonSerializer.Serialize(text ?? "", Quoting);

    public string ToYaml()
    {
        var parameters = string.Join(", ", Parameters.Select(given => $"{Scalar(given.Key)}: {Scalar(given.Value)}"));
        var yaml = new StringBuilder();
        (string, string)[] fields =
            [("name", Name), ("model", Model), ("people", People), ("seed", Seed), ("replications", Replications)];
        foreach (var (key, value) in fields)
        {
            yaml.Append(string.IsNullOrWhiteSpace(value) ? "" : $"{key}: {Scalar(value.Trim())}\n");
        }

        yaml.Append(parameters.Length > 0 ? $"parameters: {{{parameters}}}\n" : "");
        yaml.Append(string.IsNullOrWhiteSpace(More) ? "" : More.TrimEnd() + '\n');
        if (Rows.Length == 0)
        {
            return yaml.ToString();
        }

        // As wall the outside acts the same, and neither moves the plan's edges nor turns into floor once it is enclosed.
        yaml.Append("map:\n  grid: |\n");
        return yaml.AppendJoin("", Rows.Select(row => $"    {row?.Replace(' ', '#')}\n")).ToString();
    }

    /// <exception cref="InputException">It is no sound study, or past a limit.</exception>
    public Study Read() => StudyReader.Read(ToBundle());

    /// <exception cref="InputException">It is past a limit, or a file's name is no plain one.</exception>
    public StudyBundle ToBundle()
    {
        SandboxLimits.Check(
            (long)Rows.Length * Rows.Select(row => row?.Length ?? 0).Append(1).Max(), SandboxLimits.Cells, "cells");
        SandboxLimits.Check(More.Length, SandboxLimits.SettingsLength, "characters of further settings");
        InputFile[] files = [new(FileName, Encoding.UTF8.GetBytes(ToYaml())), .. Files.OfType<InputFile>()];
        if (files.DistinctBy(file => file.Name).Count(file => file.Name.AsSpan().IndexOfAny('/', '\\') < 0) < files.Length)
        {
            throw new InputException(
                SandboxLimits.Place,
                "The plan's files need names of their own, without a folder.",
                "Rename them, and open them again.");
        }

        return new StudyBundle
        {
            Entry = FileName,
            Files = { files.Select(file => new BundledFile { Name = file.Name, Content = ByteString.CopyFrom(file.Content) }) },
        };
    }

    [GeneratedRegex(@"\A(?!null\z)[a-z0-9][a-z0-9_.-]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Plain();
}
