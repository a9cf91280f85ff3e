using System.CommandLine;
using EvacCluster.Actors.Hosting;
using EvacCluster.Coordinator.Hosting;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Scaling;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ScaleCommand : ICommandDefinition
{
    private const int MostWorkers = 4096;

    private readonly Option<string> workers = new("--workers")
    {
        Description = "The numbers of workers to time",
        HelpName = "1,2,4",
        Required = true,
    };

    private readonly Option<bool> weak = new("--weak")
    {
        Description = "Multiply the replications by the workers, instead of sharing them out",
    };

    private readonly Option<int> repeats = new("--repeats")
    {
        Description = "Timings of each size",
        HelpName = "N",
        DefaultValueFactory = _ => 3,
    };
    public Command Create()
    {
        var command = new Command(
            "scale", "Measure how a study speeds up with more workers: local threads, or with --listen those of nodes")
        {
            CommonOptions.Study, workers, weak, repeats, CommonOptions.Out, CommonOptions.Set, CommonOptions.Json,
            HostingOptions.Listen, HostingOptions.Advertise, HostingOptions.Key,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static void CheckWeak(Study study, int mostWorkers)
    {
        var flag = new Location("--weak");
        if (study.Replications.IsAdaptive || study.Questions.RunsInRounds)
        {
            throw new InputException(flag, "Weak scaling needs a fixed number of replications.", "Add --set replications=N.");
        }

        if ((long)study.Replications.Max * mostWorkers * study.PointCount > Limits.Replications)
        {
            throw new InputException(flag, "The largest size would pass the limit of 1 billion replications.", "Use fewer.");
        }
    }

    private static async Task GatherAsync(CoordinatorHost host, int slots, bool onNodes, CancellationToken cancellation)
    {
        if (onNodes)
        {
            Console.Error.WriteLine($"Waiting for nodes with {slots} threads in all.");
        }

        await host.WaitForSlotsAsync(slots, cancellation);
        foreach (var machine in host.Snapshot().Nodes.GroupBy(node => node.Machine))
        {
            var (threads, cores) = (Math.Min(machine.Sum(node => node.Threads), slots), machine.Max(node => node.Cores));
            if (threads > cores)
            {
                Console.Error.WriteLine(
                    $"warning: {threads} workers outnumber the {cores} cores of {TextTable.Printable(machine.Key)}.");
            }
        }
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancellation)
    {
        int[] sizes = [.. given.GetRequiredValue(workers).Split(',')
            .Select(size => new Scalar(size, new Location(workers.Name)).AsWhole("workers", 1, MostWorkers)).Distinct().Order()];
        var rounds = new Scalar($"{given.GetValue(repeats)}", new Location(repeats.Name)).AsWhole("repeats", 1, 1000);
        var (isWeak, onNodes) = (given.GetValue(weak), given.GetValue(HostingOptions.Listen) is not null);
        var options = HostingOptions.Read(given) with { Threads = onNodes ? 0 : sizes[^1] };
        using var key = options.Network.Key;
        var study = StudyReader.Load(given.GetRequiredValue(CommonOptions.Study), given.GetRequiredValue(CommonOptions.Set));
        Notices.Print(study.Warnings);
        if (isWeak)
        {
            CheckWeak(study, sizes[^1]);
        }

        var folder = given.GetValue(CommonOptions.Out) ?? ResultsFolder.DefaultFor(study.Name);
        Directory.CreateDirectory(folder);
        await using var coordinator = await HostedCoordinator.StartAsync(options);
        await GatherAsync(coordinator.Host, sizes[^1], onNodes, cancellation);
        var timings = await new ScalingStudy(coordinator.Host, study, isWeak, cancellation).RunAsync(
            sizes, rounds, timing =>
                Console.Error.WriteLine($"{timing.Replications:N0} replications on {timing.Workers}: {timing.Seconds:0.000} s"));

        var rows = ScalingRow.From(timings, isWeak);
        ScalingOutput.Save(rows, isWeak, folder);
        if (given.GetValue(CommonOptions.Json))
        {
            JsonOutput.Write(rows);
        }
        else
        {
            ScalingOutput.Print(rows);
        }

        if (rows[^1].Seconds < 1)
        {
            Console.Error.WriteLine("warning: Runs of under a second mostly time their own start. Raise 'replications'.");
        }

        Console.Error.WriteLine($"{ScalingOutput.TableFile} and {ScalingOutput.ChartFile} are in {TextTable.Printable(folder)}");
        return ExitCode.Done;
    }
}
