using System.Runtime.InteropServices;

namespace EvacCluster.EndToEnd.Tests.Processes;

/// <summary>A shell starts a background job with SIGINT ignored, and the tools that the tests start would inherit that.</summary>
internal static class Interrupts
{
    private const int SigInt = 2;
    private const nint Default = 0;
    private const nint Ignored = 1;

    public static void StopIgnoring()
    {
        // Larger than any system's struct sigaction, whose first field is the handler.
        var action = new nint[64];
        if (!OperatingSystem.IsWindows() && ReadAction(SigInt, 0, action) == 0 && action[0] == Ignored)
        {
            SetHandler(SigInt, Default);
        }
    }

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int ReadAction(int signal, nint none, [Out] nint[] action);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
