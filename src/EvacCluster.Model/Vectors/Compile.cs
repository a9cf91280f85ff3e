using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Vectors;

/// <summary>How the JIT is to treat a method, for <see cref="MethodImplAttribute"/>.</summary>
internal static class Compile
{
    /// <summary>
    /// Optimized once, for this CPU, and by itself. Inlined into a caller that the JIT has profiled, a loop can use up the
    /// caller's budget for inlining, and then each vector operation in it becomes a call.
    /// </summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
