using System.Text.Json;
using EvacCluster.Input;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Requests;

/// <summary>A request that is not served, with its HTTP status and a sentence for the user.</summary>
internal sealed class RefusedRequest(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>Turns whatever a route throws into plain text, which the pages show.</summary>
    public static async Task AnswerFailures(HttpContext context, RequestDelegate next)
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
                _ => StatusCodes.Status500InternalServerError,
            };
            await context.Response.WriteAsync(failure.Message + "\n");
        }
    }
}
