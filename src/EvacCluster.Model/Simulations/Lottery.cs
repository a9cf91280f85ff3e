using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Simulations;

/// <summary>
/// Draws one option for each of a batch of people, with probability proportional to exp(score). Each person is a lane of a
/// vector. Scores are taken relative to the person's best, so none overflows. An option that is never scored has score 0.
/// </summary>
internal abstract unsafe class Lottery
{
    public const int Batch = 128;

    /// <summary>The score of an option that cannot be chosen. Everybody needs one that can.</summary>
    public const float Barred = float.NegativeInfinity;

    // By option, then by person.
    private readonly PaddedArray<float> scores;
    private readonly PaddedArray<float> runningSums;

    private readonly PaddedArray<int> cells = new(Batch, 0);
    private readonly int options;
    private int people;

    private Lottery(int options) => (this.options, scores, runningSums) = (options, new(options * Batch, 0), new(options * Batch, 0));

    public Sheet Scores => new(scores.Start);

    public static Lottery Of(int options, VectorWidth? width = null) => (width ?? VectorHardware.Widest) switch
    {
        VectorWidth.Bits512 => new Wide<Lanes512>(options),
        VectorWidth.Bits256 => new Wide<Lanes256>(options),
        _ => new Wide<Lanes128>(options),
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

    public readonly struct Sheet(float* scores)
    {
        /// <summary>Sets four scores of a person, counted within the batch, from <paramref name="firstOption"/> on.</summary>
        [MethodImpl(AggressiveInlining)]
        public void Write(int person, int firstOption, Vector128<float> four)
        {
            var entry = scores + (firstOption * Batch) + person;
            entry[0] = four[0];
            entry[Batch] = four[1];
            entry[2 * Batch] = four[2];
            entry[3 * Batch] = four[3];
        }
    }

    private sealed class Wide<T>(int options) : Lottery(options)
        where T : unmanaged, ILanes<T>
    {
        private readonly PaddedArray<int> results = new(Batch, 0);

        [MethodImpl(AggressiveOptimization)]
        public override void Draw(CellRandom random, Span<int> drawn)
        {
            for (var person = 0; person < people; person += T.Count)
            {
                var sums = runningSums.Start + person;
                var point = random.Widen<T>().Uniform(T.Load(cells.Start + person)) * T.Load(sums + ((options - 1) * Batch));
                var option = T.OfWhole(options);
                for (var each = 0; each < options; each++)
                {
                    // A mask is −1 where it holds.
                    option = T.AddWhole(option, T.Less(point, T.Load(sums + (each * Batch))));
                }

                T.Store(option, results.Start + person);
            }

            results.Slice(0, people).CopyTo(drawn);
        }

        [MethodImpl(AggressiveOptimization)]
        protected override void SumWeights()
        {
            for (var person = 0; person < people; person += T.Count)
            {
                var (best, total) = (T.Of(Barred), default(T));
                for (var entry = person; entry < options * Batch; entry += Batch)
                {
                    best = T.Max(best, T.Load(scores.Start + entry));
                }

                for (var entry = person; entry < options * Batch; entry += Batch)
                {
                    var score = T.Load(scores.Start + entry);
                    total += FloatExp.Of(score - best) & T.Less(T.Of(Barred), score);
                    T.Store(total, runningSums.Start + entry);
                }
            }
        }
    }
}
