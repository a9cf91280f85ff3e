using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace EvacCluster.Coordinator.Dashboard.Requests;

/// <summary>The JSON that the pages and the coordinator exchange.</summary>
internal static class PageJson
{
    public const int LargestRequest = 8 << 20;

    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static async Task<T> ReadAsync<T>(HttpContext context)
    {
        if (context.Request.ContentLength > LargestRequest)
        {
            throw new RefusedRequest(
                StatusCodes.Status413PayloadTooLarge, $"The request is larger than the limit of {LargestRequest >> 20} MB.");
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = LargestRequest;
        return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Layout, context.RequestAborted)
            ?? throw new JsonException("The request is empty.");
    }

    public static Task WriteAsync(HttpContext context, object answer) => context.Response.WriteAsJsonAsync(answer, Layout);
}
