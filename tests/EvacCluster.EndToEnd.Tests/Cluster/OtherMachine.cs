using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>
/// Runs <c>evac</c> as if on another machine that mounts the same folders. A preloaded library gives it another host name, and
/// answers its requests for file locks in place of the kernel, so that they meet nobody else's.
/// </summary>
internal sealed class OtherMachine(Testbed bed, string library)
{
    public const string HostName = "login-node";

    private const string Source = $$"""
        #define _GNU_SOURCE
        #include <dlfcn.h>
        #include <errno.h>
        #include <fcntl.h>
        #include <stdarg.h>
        #include <string.h>

        static int answer(void) { errno = LOCK_ERROR; return LOCK_ERROR ? -1 : 0; }
        int flock(int file, int operation) { return answer(); }
        int gethostname(char *name, size_t size) { strncpy(name, "{{HostName}}", size); return 0; }

        static int control(int file, int command, void *argument) {
          if (command == F_GETLK) ((struct flock *)argument)->l_type = F_UNLCK;
          if (command == F_GETLK || command == F_SETLK || command == F_SETLKW) return answer();
          return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, "fcntl"))(file, command, argument);
        }

        #define CONTROL(name) int name(int file, int command, ...) { \
          va_list rest; va_start(rest, command); void *argument = va_arg(rest, void *); va_end(rest); \
          return control(file, command, argument); }
        CONTROL(fcntl)
        CONTROL(fcntl64)
        """;

    public static Task<OtherMachine> WithLocalLocks(Testbed bed) => Build(bed, "0");

    public static Task<OtherMachine> WithoutLocks(Testbed bed) => Build(bed, "ENOLCK");

    public Task<ToolResult> Evac(params string[] arguments) =>
        bed.Start("env", [$"LD_PRELOAD={library}", Tool.EvacPath, .. arguments]).Finish();

    private static async Task<OtherMachine> Build(Testbed bed, string lockError)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/gcc"), "This needs Linux and gcc.");
        var library = bed.Folder.PathOf("other-machine.so");
        var source = bed.Folder.Write("other-machine.c", Source);
        var built = await bed.Start("gcc", "-shared", "-fPIC", $"-DLOCK_ERROR={lockError}", "-o", library, source).Finish();
        Assert.True(built.ExitCode == 0, built.Errors);
        return new OtherMachine(bed, library);
    }
}
