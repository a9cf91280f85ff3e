using System.Reflection;
using EvacCluster.Input;
using EvacCluster.Model.Calibrated;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Studies;
using EvacCluster.Studies.Validation;
using static System.FormattableString;

namespace EvacCluster.Benchmarks.Fitting;

/// <summary>
/// Fits the numbers of <see cref="Calibration"/> again, one after another. Each moves by its step for as long as that clearly
/// lowers the misfit of its validation cases.
/// </summary>
internal static class Fit
{
    public const string Command = "fit";

    // The cases are random, so a smaller gain may be noise.
    private const double ClearGain = 0.1;

    // A missed limit weighs as much as so many values that are just within theirs.
    private const double CostOfMiss = 5;

    /// <param name="names">The numbers to fit; none for all.</param>
    public static int Run(string[] names)
    {
        var numbers = typeof(Calibration).GetProperties().Where(number => number.IsDefined(typeof(FittedToAttribute))).ToList();
        if (names.Except(numbers.Select(number => number.Name)).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine(
                $"There is no fitted number {unknown}. Use: {string.Join(", ", numbers.Select(number => number.Name))}.");
            return 2;
        }

        var calibration = Calibration.Fitted;
        foreach (var number in numbers.Where(number => names.Length == 0 || names.Contains(number.Name)))
        {
            calibration = Improve(calibration, number);
        }

        return 0;
    }

    private static Calibration Improve(Calibration start, PropertyInfo number)
    {
        var data = number.GetCustomAttribute<FittedToAttribute>()!;
        var cases = Array.ConvertAll(data.Cases, Read);
        var (best, least) = (start, Misfit(cases, start));
        var before = least;
        foreach (var step in new[] { data.Step, -data.Step }.Where(_ => best == start))
        {
            while (Moved(best, number, step) is { } trial && Misfit(cases, trial) is var misfit
                && misfit < (1 - ClearGain) * least)
            {
                (best, least) = (trial, misfit);
            }
        }

        Console.WriteLine(Invariant(
            $"{number.Name,-16} {number.GetValue(start),6} -> {number.GetValue(best),-6}  misfit {before:0.00} -> {least:0.00}"));
        return best;
    }

    private static Calibration? Moved(Calibration calibration, PropertyInfo number, double step)
    {
        var (moved, value) = (calibration with { }, Math.Round((double)number.GetValue(calibration)! + step, 6));
        number.SetValue(moved, value);
        return value > 0 ? moved : null;
    }

    private static ValidationCase Read(string name)
    {
        var (files, file) = (new FolderFiles(Repository.PathOf("validation")), $"{name}.yaml");
        return ValidationCaseReader.Read(files.Read(file, new Location(file)), files);
    }

    private static double Misfit(ValidationCase[] cases, Calibration calibration)
    {
        var model = new CalibratedModel(calibration);
        StudyPoint Changed(StudyPoint point, ulong seed) =>
            new(point.Index, point.Case, point.Values, point.Scenario with { Model = model }, seed);
        Study With(Study study) => study with { PointAt = index => Changed(study.PointAt(index), study.Seed) };
        return cases.SelectMany(data => (data with { Study = With(data.Study) }).Run(new ParallelOptions())).Sum(Misfit);
    }

    // The squared distance from the published value, in units of what its limits allow.
    private static double Misfit(CheckResult result)
    {
        var (check, value) = (result.Check, result.Value);
        var isWithin = value >= (check.Min ?? double.NegativeInfinity) && value <= (check.Max ?? double.PositiveInfinity);
        var distance = (value - check.Published) / ((check.Max - check.Min) / 2) ?? 0;
        return (double.IsFinite(distance) ? distance * distance : 0) + (isWithin ? 0 : CostOfMiss);
    }
}
