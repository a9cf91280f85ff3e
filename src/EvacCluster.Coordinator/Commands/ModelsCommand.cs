using System.CommandLine;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ModelsCommand : ICommandDefinition
{
    private static readonly (ModelFeatures Feature, string Keys)[] Honoured =
    [
        (ModelFeatures.Populations, "populations"),
        (ModelFeatures.Zones, "zones"),
        (ModelFeatures.Openings, "doors, exits.*.width, exits.*.max_flow"),
        (ModelFeatures.Familiarity, "exits.*.familiarity"),
        (ModelFeatures.Fire, "fire"),
        (ModelFeatures.PeriodicBoundary, "boundary, warmup_steps"),
    ];

    private readonly Argument<string?> name = new("MODEL")
    {
        Description = "Show only this one",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public Command Create()
    {
        var command = new Command("models", "List the models and their parameters") { name, CommonOptions.Json };
        command.SetAction(parsed => Run(parsed.GetValue(name), parsed.GetValue(CommonOptions.Json)));
        return command;
    }

    private static int Run(string? name, bool asJson)
    {
        var models = name is null ? ModelCatalog.All : [ModelCatalog.Find(name) ?? throw new InputException(
            new Location("evac models"),
            $"There is no model '{name}'.",
            Spelling.Suggest(name, [.. ModelCatalog.All.Select(model => model.Name)]))];
        if (asJson)
        {
            JsonOutput.Write(models.Select(ForScripts));
            return ExitCode.Done;
        }

        foreach (var model in models)
        {
            Console.WriteLine($"{model.Name}{(model.Name == ModelCatalog.DefaultName ? " (the default)" : "")}");
            Console.WriteLine(model.Summary);
            var keys = KeysOf(model) is [_, ..] some ? $" Also takes: {string.Join(", ", some)}." : "";
            Console.WriteLine($"Stops after {model.DefaultMaxSteps} steps.{keys}");
            var table = new TextTable().Column("parameter").Column("default").Column("range").Column("meaning");
            foreach (var parameter in model.Parameters)
            {
                table.Row(Row(parameter));
            }

            table.Print();
            Console.WriteLine();
        }

        return ExitCode.Done;
    }

    private static string[] KeysOf(EvacuationModel model) =>
        [.. Honoured.Where(entry => model.Has(entry.Feature)).SelectMany(entry => entry.Keys.Split(", "))];

    private static string[] Row(Parameter parameter) =>
        [parameter.Name, $"{parameter.Format(parameter.Default)} {parameter.Unit}".TrimEnd(), parameter.Range, parameter.Meaning];

    private static object ForScripts(EvacuationModel model) => new
    {
        model.Name,
        model.Summary,
        model.Revision,
        Calibrated = model.IsCalibrated,
        MaxSteps = model.DefaultMaxSteps,
        Keys = KeysOf(model),
        Parameters = model.Parameters.Select(ForScripts),
    };

    private static object ForScripts(Parameter parameter) => parameter.Choices.Count > 0
        ? new { parameter.Name, Default = parameter.Format(parameter.Default), parameter.Choices, parameter.Meaning }
        : new
        {
            parameter.Name,
            parameter.Default,
            parameter.Min,
            parameter.Max,
            Whole = parameter.IsWhole,
            parameter.Unit,
            parameter.Meaning,
        };
}
