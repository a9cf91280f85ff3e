using System.Diagnostics;
using System.Net;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// Logs callers that fail the TLS handshake of a port: each address at most once a minute, and at most 20 in that time.
/// </summary>
internal sealed class RefusalLog(ILogger log)
{
    private const int MostInAPeriod = 20;
    private const long PeriodMilliseconds = 60_000;

    private static readonly TimeSpan FirstByteTime = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan SlowHandshake = TimeSpan.FromSeconds(7);

    private readonly HashSet<IPAddress> logged = [];
    private long periodStart;

    /// <summary>Puts the watch on both sides of the step that checks the key.</summary>
    public void Watch(ListenOptions listener, Action addHandshake)
    {
        listener.Use(next => async connection =>
        {
            // A health check that only opens the port is no refusal.
            if (await SaysAnythingAsync(connection))
            {
                // Nor is a handshake that an overloaded machine was too slow for.
                var started = Stopwatch.GetTimestamp();
                await next(connection);
                if (!connection.Items.ContainsKey(this) && Stopwatch.GetElapsedTime(started) < SlowHandshake)
                {
                    Write(connection);
                }
            }
        });
        addHandshake();
        listener.Use(next => connection =>
        {
            connection.Items[this] = true;
            return next(connection);
        });
    }

    private static async Task<bool> SaysAnythingAsync(ConnectionContext connection)
    {
        using var patience = new CancellationTokenSource(FirstByteTime);
        try
        {
            var first = (await connection.Transport.Input.ReadAsync(patience.Token)).Buffer;
            var isEmpty = first.IsEmpty;
            connection.Transport.Input.AdvanceTo(first.Start);
            return !isEmpty;
        }
        catch (Exception silence) when (silence is OperationCanceledException or IOException)
        {
            return false;
        }
    }

    private void Write(ConnectionContext connection)
    {
        var address = ((IPEndPoint)connection.RemoteEndPoint!).Address;
        lock (logged)
        {
            if (Environment.TickCount64 - periodStart > PeriodMilliseconds)
            {
                periodStart = Environment.TickCount64;
                logged.Clear();
            }

            if (logged.Count >= MostInAPeriod || !logged.Add(address))
            {
                return;
            }
        }

        log.LogWarning(
            "A connection from {Address} to port {Port} was refused, because it did not show this cluster's key.",
            address,
            ((IPEndPoint)connection.LocalEndPoint!).Port);
    }
}
