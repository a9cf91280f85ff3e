using EvacCluster.Model.Randomness;
using EvacCluster.Model.Tests.Rules;
using EvacCluster.Model.Updating;

namespace EvacCluster.Model.Tests.Simulations;

public sealed class ShuffledOrderTests
{
    [Fact]
    public void Every_order_of_those_inside_is_equally_likely()
    {
        var order = new ShuffledOrder(4);

        Odds.AssertChances(
            seed =>
            {
                order.Reset();
                order.Remove(0);
                return order.Shuffle(new RandomStream(seed, 1, Purpose.Order)).ToArray()
                    .Aggregate((digits, person) => (10 * digits) + person);
            },
            [.. new[] { 123, 132, 213, 231, 312, 321 }.Select(digits => (digits, 1.0 / 6))]);
    }
}
