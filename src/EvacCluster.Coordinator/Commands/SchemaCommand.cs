using System.CommandLine;
using System.Text;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Commands;

internal sealed class SchemaCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command("schema", "Print the JSON Schema of study files, for editors");
        command.SetAction(_ => JsonOutput.Write(Encoding.UTF8.GetBytes(StudySchema.Text())));
        return command;
    }
}
