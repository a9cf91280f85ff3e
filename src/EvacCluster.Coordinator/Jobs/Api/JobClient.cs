using System.CommandLine;
using EvacCluster.Actors;
using EvacCluster.Actors.Networking;
using EvacCluster.Coordinator.Options;
using EvacCluster.Input;
using EvacCluster.Protocol;
using Grpc.Core;
using Grpc.Net.Client;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>
/// What the commands that talk to <c>evac serve</c> share: their flags, the connection, and its errors in plain words.
/// </summary>
internal static class JobClient
{
    public static Option<string> To { get; } = HostingOptions.Address(
        "--to", "The server's --api address [default: 127.0.0.1:7401]");

    public static Argument<string> Job { get; } = new("JOB") { Description = "The number that 'evac submit' printed" };

    public static JobRequest RequestFor(ParseResult given) => new() { JobId = given.GetRequiredValue(Job) };

    public static async Task<int> RunAsync(
        ParseResult given, Func<JobService.JobServiceClient, Task<int>> talk, CancellationToken cancellation)
    {
        var server = HostAndPort.Parse(To.Name, given.GetValue(To) ?? "127.0.0.1", HostAndPort.ApiPort);
        using var key = given.GetValue(HostingOptions.Key) is { } path ? ClusterKey.Load(path) : null;
        using var handler = Transport.CreateHandler(key);
        using var channel = GrpcChannel.ForAddress(
            $"{(key is null ? "http" : "https")}://{server}",
            new GrpcChannelOptions { HttpHandler = handler, MaxReceiveMessageSize = null });
        try
        {
            return await talk(new JobService.JobServiceClient(channel));
        }
        catch (RpcException failure)
        {
            cancellation.ThrowIfCancellationRequested();
            if (IsLostConnection(failure) && (await PortProbe.RunAsync(server, key, cancellation)).Mismatch is { } mismatch)
            {
                throw new SetupException(HostingOptions.Key.Name, mismatch);
            }

            throw Explain(failure, server);
        }
    }

    /// <summary>As against an answer from the server.</summary>
    public static bool IsLostConnection(RpcException failure) =>
        failure.StatusCode == StatusCode.Unavailable || failure.Status.DebugException is not null;

    private static Exception Explain(RpcException failure, HostAndPort server) => failure.StatusCode switch
    {
        _ when IsLostConnection(failure) =>
            new IOException($"No server answers at {server}. Start 'evac serve' there, or give its --api address with --to."),
        StatusCode.Unimplemented => new SetupException(
            To.Name, $"{server} is not a job API, or is one of an older version that lacks this command. "
            + "Give the server's --api address."),
        StatusCode.InvalidArgument or StatusCode.NotFound or StatusCode.FailedPrecondition or StatusCode.ResourceExhausted =>
            new InputException(new Location(server.ToString()), failure.Status.Detail, ""),
        _ => new IOException($"The server at {server} failed: {failure.Status.Detail}"),
    };
}
