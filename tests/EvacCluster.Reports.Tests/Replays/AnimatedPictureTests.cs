using System.Runtime.InteropServices;
using EvacCluster.Input;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Reports.Tests.Exports;
using StbImageSharp;

namespace EvacCluster.Reports.Tests.Replays;

public class AnimatedPictureTests
{
    [Fact]
    public void Another_decoder_reads_every_pixel_back()
    {
        // Noise fills the table of codes many times over, and the last frame changes nothing.
        var (random, frames, file) = (new Random(1), new List<Bitmap>(), new MemoryStream());
        var gif = new GifWriter(file);
        foreach (var colours in new[] { 255, 3, 1, 1 })
        {
            frames.Add(new Bitmap(211, 157));
            Array.ConvertAll(frames[^1].Pixels, _ => Colour.Of(0x010305 * random.Next(colours))).CopyTo(frames[^1].Pixels, 0);
            gif.Add(frames[^1], hundredths: 10);
        }

        gif.End();

        Assert.Equal(frames.Select(frame => MemoryMarshal.AsBytes(frame.Pixels.AsSpan()).ToArray()), Decode(file.ToArray()));
    }

    [Fact]
    public void A_replay_has_its_start_its_end_and_replaces_only_its_own_kind()
    {
        using var store = new FormatOneStore();
        using var scratch = new ScratchFolder();
        var (replay, path) = (Replay.Of(store.Study, "0", "0", TestContext.Current.CancellationToken), scratch.PathOf("run.gif"));

        ReplayTarget.Of(path).Write(replay, (replay.Result.Steps + 1) / 2, Assert.Fail, TestContext.Current.CancellationToken);

        Assert.Equal(3, Decode(File.ReadAllBytes(path)).Select(Convert.ToBase64String).Distinct().Count());
        Assert.Equal(ReplayFormat.Animation, ReplayTarget.Of(path).Format);
        Assert.Throws<InputException>(() => ReplayTarget.Of(scratch.Write("cat.gif", "GIF89a")));
    }

    private static List<byte[]> Decode(byte[] gif) =>
    [
        .. ImageResult.AnimatedGifFramesFromStream(new MemoryStream(gif))
            .Select(frame => frame.Data.Where((_, index) => index % 4 < 3).ToArray()),
    ];
}
