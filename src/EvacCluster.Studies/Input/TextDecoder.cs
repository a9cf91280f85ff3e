namespace EvacCluster.Studies.Input;

/// <summary>The one place where a user's bytes become text.</summary>
internal static class TextDecoder
{
    public static string Decode(InputFile file)
    {
        using var reader = new StreamReader(new MemoryStream(file.Content));
        return reader.ReadToEnd();
    }
}
