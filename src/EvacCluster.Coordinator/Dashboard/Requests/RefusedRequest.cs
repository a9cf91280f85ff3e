using System.Text.Json;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Input;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Dashboard.Requests;

/// <summary>A request that is not served, with its HTTP status and a sentence for the user.</summary>
internal sealed class RefusedRequest(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>Turns whatever a route throws into plain text, which the pages show.</summary>
    public static async Task AnswerFailures(HttpContext context, RequestDelegate next, ILogger log)
    {
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            await next(context);
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            context.Response.ContentType = "text/plain; charset=utf-8";
            context.Response.StatusCode = failure switch
            {
                RefusedRequest refusal => refusal.Status,
                BadHttpRequestException bad => bad.StatusCode,
                JsonException or InputException => StatusCodes.Status400BadRequest,
                JobActionException => StatusCodes.Status409Conflict,
                _ => StatusCodes.Status500InternalServerError,
            };
            var text = failure.Message;
            if (context.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                text = ServerErrors.Describe(failure);
                log.LogError(failure, "The request for {Path} failed: {Cause}", context.Request.Path, text);
            }

            await context.Response.WriteAsync(text + "\n");
        }
    }
}
