using System.Text;

namespace EvacCluster.Actors.Telemetry;

/// <summary>
/// Drops the text that cannot be written, and says so once it can write again: a full log must not stop the work.
/// </summary>
internal sealed class TolerantWriter(TextWriter inner) : TextWriter
{
    private string? lastFailure;

    public override Encoding Encoding => inner.Encoding;

    public static void GuardStandardError() => Console.SetError(new TolerantWriter(Console.Error));

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            if (lastFailure is not null)
            {
                inner.WriteLine($"warning: Some lines of this log are missing: {lastFailure}");
                lastFailure = null;
            }

            inner.Write(value);
        }
        catch (IOException failure)
        {
            lastFailure = failure.Message;
        }
    }
}
