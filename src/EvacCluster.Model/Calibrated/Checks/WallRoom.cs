using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Measures how wide an opening could be made in the wall that it stands in.</summary>
internal static class WallRoom
{
    /// <summary>In metres: a result may be short by so much.</summary>
    public const double Accuracy = 2 * Stride;

    private const double Stride = 0.01;

    // In metres. The wall is followed at these distances from the opening, so that neither a thick wall's reveal nor a
    // pilaster ends it.
    private static readonly double[] Setbacks = [0.1, 0.3, 0.5, 0.7];

    /// <summary>In metres. Infinite for an opening in no wall, and not measured beyond what is enough.</summary>
    public static double Of(Segment opening, WalkableFloor floor, double enough)
    {
        if (opening.Length == 0 || !floor.IsNearWall(opening.From, Setbacks[0]) || !floor.IsNearWall(opening.To, Setbacks[0]))
        {
            return double.PositiveInfinity;
        }

        // An inner door must fit the rooms on both its sides. What lies behind an exit's wall is another room's affair.
        var isPassage = !floor.IsNearWall(opening.Middle, Setbacks[0]);
        var sides = new[] { opening, opening.Reversed }
            .Where(side => floor.Sees(Before(side, Setbacks[0]), Before(side, Setbacks[^1])))
            .Select(side => Setbacks.Max(setback => Beside(side, setback, floor, enough)))
            .Where(room => room >= opening.Length - Accuracy).DefaultIfEmpty(double.PositiveInfinity);
        return isPassage ? sides.Min() : sides.Max();
    }

    private static Vector2 Before(Segment opening, double setback) => opening.Middle + (opening.Along.Unit.Left * setback);

    // The floor to the left of the opening that has its wall behind it.
    private static double Beside(Segment opening, double setback, WalkableFloor floor, double enough)
    {
        var (along, inwards) = (opening.Along.Unit, opening.Along.Unit.Left);
        var start = Before(opening, setback);
        double Reach(Vector2 way)
        {
            var reach = 0.0;
            while (reach < enough && start + (way * (reach + Stride)) is var next && floor.Sees(start + (way * reach), next)
                && (reach <= opening.Length / 2 || !floor.Sees(next, next - (inwards * (setback + Setbacks[^1])))))
            {
                reach += Stride;
            }

            return reach;
        }

        return floor.Area.Contains(start) ? Reach(along) + Reach(along * -1) : 0;
    }
}
