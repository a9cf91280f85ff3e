using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Tests.Pictures;

public sealed class LetteringTests
{
    [Fact]
    public void Latin_letters_lose_their_accents_and_other_scripts_are_question_marks() =>
        Assert.Equal(Written("Kuche Etage Lodz ?"), Written("Küche Étage Łódź 階"));

    private static byte[] Written(string text)
    {
        var bitmap = new Bitmap(240, 20);
        Lettering.Write(bitmap, default, text, Palette.Outside);
        return bitmap.ToPng();
    }
}
