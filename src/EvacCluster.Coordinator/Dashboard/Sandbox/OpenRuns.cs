using System.Security.Cryptography;
using EvacCluster.Coordinator.Dashboard.Requests;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>The sandbox's runs, each under a name that only its own page knows. For one thread at a time.</summary>
internal sealed class OpenRuns(TimeProvider clock)
{
    private readonly Dictionary<string, (SandboxRun Run, long LastUsed)> runs = [];

    public string Open(Func<SandboxRun> create)
    {
        if (runs.Count >= SandboxLimits.OpenRuns)
        {
            var (idlest, (_, lastUsed)) = runs.MinBy(open => open.Value.LastUsed);
            if (clock.GetElapsedTime(lastUsed) < SandboxLimits.Idleness)
            {
                throw new RefusedRequest(
                    StatusCodes.Status429TooManyRequests,
                    $"{SandboxLimits.OpenRuns} sandbox runs are open, which is the limit. Close one, then press Reset.");
            }

            runs.Remove(idlest);
        }

        var id = RandomNumberGenerator.GetHexString(32, lowercase: true);
        runs[id] = (create(), clock.GetTimestamp());
        return id;
    }

    public SandboxRun Use(string id) => runs.TryGetValue(id, out var open)
        ? (runs[id] = open with { LastUsed = clock.GetTimestamp() }).Run
        : throw new RefusedRequest(
            StatusCodes.Status404NotFound, "The coordinator has closed this run. Press Reset to start it afresh.");

    public bool Close(string id) => runs.Remove(id);
}
