using System.CommandLine;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Commands;

internal sealed class SchemaCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command("schema", "Print the JSON Schema of study files, for editors");
        command.SetAction(_ => Console.Write(StudySchema.Text()));
        return command;
    }
}
