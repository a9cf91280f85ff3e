using EvacCluster.Input;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What keeps the sandbox quick, and a coordinator's memory and time for its studies.</summary>
internal static class SandboxLimits
{
    public const int Cells = 250_000;
    public const int People = 20_000;
    public const int OpenRuns = 8;
    public const int SettingsLength = 500_000;

    /// <summary>Of one request, which also ends early when its time is up.</summary>
    public const int Steps = 1000;

    public static TimeSpan StepTime { get; } = TimeSpan.FromMilliseconds(200);

    /// <summary>A run that nobody has touched for so long gives way when all places are taken.</summary>
    public static TimeSpan Idleness { get; } = TimeSpan.FromMinutes(2);

    public static Location Place { get; } = new("sandbox");

    public static void Check(Scenario scenario)
    {
        var area = scenario.Plan.Building?.Panels.Sum(panel => panel.Bounds.Size.X * panel.Bounds.Size.Y);
        Check(area > 0 ? (long)(area / scenario.CellSize / scenario.CellSize) : scenario.Plan.Cells.Length, Cells, "cells");
        Check(scenario.HeadCount, People, "people");
    }

    public static void Check(long count, int limit, string what)
    {
        if (count > limit)
        {
            throw new InputException(
                Place, $"There are {count:N0} {what}; the sandbox takes {limit:N0}.", "Use fewer, or 'evac run'.");
        }
    }
}
