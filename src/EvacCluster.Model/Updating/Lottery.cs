using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Updating;

/// <summary>
/// Draws one option for each of a batch of people, with probability proportional to exp(score). Each person is a lane of a
/// vector. Scores are taken relative to the person's best, so none overflows. An option that is never scored has score 0.
/// </summary>
internal abstract unsafe class Lottery
{
    /// <summary>The score of an option that cannot be chosen. Everybody needs one that can.</summary>
    public const float Barred = float.NegativeInfinity;

    // By option, then by person.
    private readonly PaddedArray<float> scores;
    private readonly PaddedArray<float> runningSums;

    private readonly PaddedArray<int> cells;
    private readonly PaddedArray<int> results;
    private readonly int options;
    private int people;

    private Lottery(int options, int headCount)
    {
        (this.options, Batch) = (options, Math.Min(128, ((headCount / Lanes512.Count) + 1) * Lanes512.Count));
        (scores, runningSums) = (new(options * Batch, 0), new(options * Batch, 0));
        (cells, results) = (new(Batch, 0), new(Batch, 0));
    }

    /// <summary>The most people that are drawn for at once.</summary>
    public int Batch { get; }

    public Sheet Scores => new(scores.Start, Batch);

    public static Lottery Of(int options, int headCount, VectorWidth? width = null) => (width ?? VectorHardware.Widest) switch
    {
        VectorWidth.Bits512 => new Wide<Lanes512>(options, headCount),
        VectorWidth.Bits256 => new Wide<Lanes256>(options, headCount),
        _ => new Wide<Lanes128>(options, headCount),
    };

    /// <summary>Turns the scores of the people on these cells into weights, for any number of draws.</summary>
    public void Weigh(ReadOnlySpan<int> batch)
    {
        batch.CopyTo(cells.Slice(0, Batch));
        people = batch.Length;
        SumWeights();
    }

    /// <summary>Gives each person the option on whose stretch of the running sums their cell's random number falls.</summary>
    public abstract void Draw(CellRandom random, Span<int> drawn);

    protected abstract void SumWeights();

    public readonly struct Sheet(float* scores, nint batch)
    {
        /// <summary>The scores of an option, by person.</summary>
        [MethodImpl(AggressiveInlining)]
        public float* Of(int option) => scores + (option * batch);

        /// <summary>Sets four scores of a person, counted within the batch, from <paramref name="firstOption"/> on.</summary>
        [MethodImpl(AggressiveInlining)]
        public void Write(int person, int firstOption, Vector128<float> four)
        {
            var entry = scores + (firstOption * batch) + person;
            entry[0] = four[0];
            entry[batch] = four[1];
            entry[2 * batch] = four[2];
            entry[3 * batch] = four[3];
        }
    }

    private sealed class Wide<T>(int options, int headCount) : Lottery(options, headCount)
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Compile.HotLoop)]
        public override void Draw(CellRandom random, Span<int> drawn)
        {
            var (row, end, numbers) = ((nint)Batch, (nint)options * Batch, random.Widen<T>());
            for (var person = 0; person < people; person += T.Count)
            {
                var sums = runningSums.Start + person;
                var point = numbers.Uniform(T.Load(cells.Start + person)) * T.Load(sums + end - row);
                var option = T.OfWhole(options);
                for (nint entry = 0; entry < end; entry += row)
                {
                    // A mask is −1 where it holds.
                    option = T.AddWhole(option, T.Less(point, T.Load(sums + entry)));
                }

                T.Store(option, results.Start + person);
            }

            results.Slice(0, people).CopyTo(drawn);
        }

        [MethodImpl(Compile.HotLoop)]
        protected override void SumWeights()
        {
            var (row, end) = ((nint)Batch, (nint)options * Batch);
            var from = scores.Start;
            var to = runningSums.Start;
            for (nint person = 0; person < people; person += T.Count)
            {
                var best = T.Of(Barred);
                for (var entry = person; entry < end; entry += row)
                {
                    best = T.Max(best, T.Load(from + entry));
                }

                for (var entry = person; entry < end; entry += row)
                {
                    T.Store(FloatExp.InTwos(T.Load(from + entry) - best), to + entry);
                }
            }

            for (nint person = 0; person < people; person += T.Count)
            {
                var total = default(T);
                for (var entry = person; entry < end; entry += row)
                {
                    total += T.IfLess(T.Of(Barred), T.Load(from + entry), FloatExp.OfTwos(T.Load(to + entry)), default);
                    T.Store(total, to + entry);
                }
            }
        }
    }
}
