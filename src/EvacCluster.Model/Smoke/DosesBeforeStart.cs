namespace EvacCluster.Model.Smoke;

/// <summary>What somebody has gathered by time 0 of a run, who has stood on one place since the fire began.</summary>
/// <param name="table">The smoke.</param>
/// <param name="start">The fire's age at time 0.</param>
internal sealed class DosesBeforeStart(SmokeTable table, double start)
{
    // The dose of heat is far from linear in the temperature, so a change is taken in parts of so many degrees.
    private const float DegreesOfPart = 2;

    private readonly Dictionary<int, (double Fed, double Heat)> known = [];

    /// <param name="column">Of the table, or -1 for none.</param>
    public (double Fed, double Heat) In(int column) => start <= 0 || column < 0 ? default
        : known.TryGetValue(column, out var doses) ? doses
        : known[column] = Sum(column);

    private (double Fed, double Heat) Sum(int column)
    {
        var (fed, heat, frame) = (0.0, 0.0, 0);
        (double Age, float Gases, float Degrees) AirAt(double age) => table.At(age, ref frame) is var moment
            ? (age, SmokeTable.ValueOf(table.DoseRate, column, moment), SmokeTable.ValueOf(table.Temperature, column, moment))
            : default;

        var before = AirAt(0);
        foreach (var age in table.Times.SkipWhile(time => time <= 0).TakeWhile(time => time < start).Append(start))
        {
            var after = AirAt(age);
            var (seconds, rise) = (age - before.Age, after.Degrees - before.Degrees);
            fed += before.Gases + after.Gases > 0 ? seconds * (before.Gases + after.Gases) / 2 : 0;
            var parts = float.IsNaN(rise) ? 0 : 1 + (int)(Math.Abs(rise) / DegreesOfPart);
            for (var part = 0; part < parts; part++)
            {
                heat += seconds / parts * Doses.OfHeat(before.Degrees + (rise * (part + 0.5f) / parts));
            }

            before = after;
        }

        return (fed, heat);
    }
}
