using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>Logs what goes wrong in a call, and names it to the caller, who would only hear that a handler threw.</summary>
internal sealed class ErrorInterceptor(ILogger log) : Interceptor
{
    private const int LongestError = 4000;

    public static RpcException Answer(StatusCode code, string text) =>
        new(new Status(code, text[..Math.Min(text.Length, LongestError)]));

    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            return await continuation(request, context);
        }
        catch (Exception failure) when (IsNews(failure, context))
        {
            throw Report(failure, context);
        }
    }

    public override async Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request, IServerStreamWriter<TResponse> responseStream, ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            await continuation(request, responseStream, context);
        }
        catch (Exception failure) when (IsNews(failure, context))
        {
            throw Report(failure, context);
        }
    }

    private static bool IsNews(Exception failure, ServerCallContext context) =>
        failure is not RpcException && !context.CancellationToken.IsCancellationRequested;

    private RpcException Report(Exception failure, ServerCallContext context)
    {
        var text = ServerErrors.Describe(failure);
        log.LogError(failure, "The call {Method} failed: {Cause}", context.Method.Split('/')[^1], text);
        return Answer(StatusCode.Internal, text);
    }
}
