using System.Collections.Concurrent;
using System.Net;
using EvacCluster.Actors.Http;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;

namespace EvacCluster.EndToEnd.Tests.Cluster;

internal sealed record ReceivedSpan(string Service, string Name, ByteString Trace, ByteString Id, ByteString Parent);

/// <summary>Takes OTLP over HTTP. The numbers are those of the fields in OpenTelemetry's .proto files.</summary>
internal sealed class OtlpListener
{
    public ConcurrentQueue<ReceivedSpan> Spans { get; } = [];

    public ConcurrentQueue<ByteString> TracesInLogs { get; } = [];

    public ConcurrentQueue<string> Metrics { get; } = [];

    public Task<WebServer> StartAsync() => WebServer.StartAsync("", new(IPAddress.Loopback, 0), _ => { }, _ => { }, app =>
        app.Run(async context =>
        {
            var body = await ByteString.FromStreamAsync(context.Request.Body);
            foreach (var resource in Fields(body, 1))
            {
                var attribute = Fields(Field(resource, 1), 1).First(pair => Field(pair, 1).ToStringUtf8() == "service.name");
                foreach (var item in Fields(resource, 2).SelectMany(scope => Fields(scope, 2)))
                {
                    Take(context.Request.Path, Field(Field(attribute, 2), 1).ToStringUtf8(), item);
                }
            }
        }));

    private static ByteString Field(ByteString message, int number) => Fields(message, number).FirstOrDefault(ByteString.Empty);

    private static IEnumerable<ByteString> Fields(ByteString message, int number)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is > 0 and var tag)
        {
            if (tag == WireFormat.MakeTag(number, WireFormat.WireType.LengthDelimited))
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    private void Take(string path, string service, ByteString item)
    {
        switch (path)
        {
            case "/v1/traces":
                Spans.Enqueue(
                    new ReceivedSpan(service, Field(item, 5).ToStringUtf8(), Field(item, 1), Field(item, 2), Field(item, 4)));
                break;
            case "/v1/logs":
                TracesInLogs.Enqueue(Field(item, 9));
                break;
            case "/v1/metrics":
                Metrics.Enqueue(Field(item, 1).ToStringUtf8());
                break;
        }
    }
}
