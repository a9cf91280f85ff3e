using System.CommandLine;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;

namespace EvacCluster.Coordinator.Commands;

internal sealed class InitCommand : ICommandDefinition
{
    private readonly Argument<string> example = new("EXAMPLE")
    {
        Description = "The example to write",
        DefaultValueFactory = _ => Examples.DefaultName,
    };

    private readonly Option<bool> list = new("--list") { Description = "List the examples instead" };

    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder to write to [default: this one]",
        HelpName = "DIR",
    };

    public Command Create()
    {
        var command = new Command("init", "Write a ready study and its plans") { example, list, folder };
        command.SetAction(
            parsed => parsed.GetValue(list) ? List() : Write(parsed.GetRequiredValue(example), parsed.GetValue(folder) ?? ""));
        return command;
    }

    private static int List()
    {
        var table = new TextTable().Column("example").Column("what it shows");
        foreach (var name in Examples.Names)
        {
            table.Row(name, Examples.Describe(name));
        }

        table.Print();
        return ExitCode.Done;
    }

    private static int Write(string name, string folder)
    {
        var bundle = Examples.BundleOf(name);
        var files = bundle.Files.Select(file => (Path: Path.Combine(folder, file.Name), Content: file.Content.ToByteArray()))
            .ToList();
        var edited = files.Where(file => File.Exists(file.Path) && !File.ReadAllBytes(file.Path).SequenceEqual(file.Content))
            .ToList();
        if (edited.Count > 0)
        {
            throw new InputException([.. edited.Select(file => Problem.Error(
                new Location(file.Path),
                "This file exists with other content, so nothing was written.",
                "Move it, or use --out DIR."))]);
        }

        foreach (var (path, content) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(path, content);
            Console.WriteLine(path);
        }

        Console.Error.WriteLine($"Run it with: evac run {ShellWords.Quote(Path.Combine(folder, bundle.Entry))}");
        Console.Error.WriteLine("'evac init --list' shows the other examples.");
        return ExitCode.Done;
    }
}
