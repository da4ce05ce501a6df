using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Sampling;
using AgentEpi.Statistics.Sensitivity;
using AgentEpi.Studies.Calibration;

namespace AgentEpi.Studies.Sensitivity;

/// <summary>
/// Carries out a study's <c>sensitivity</c> key. The random draws of a model are one more input: the points A and B of each sample
/// have replicates of their own, which the mixed points take over like any other coordinate.
/// </summary>
internal sealed class SensitivityRun
{
    public const int MostReplicates = 1000;

    private const long MostOutputs = 200_000_000;

    private static readonly string[] Files =
        [SensitivityRecord.FileName, "indices.csv", "daily_indices.csv", "samples.csv", "sample_outcomes.csv"];

    private readonly Study study;
    private readonly SensitivitySettings settings;
    private readonly RandomKey key;
    private readonly SobolSequence sequence;

    /// <summary>What is read off each run, in order.</summary>
    private readonly List<(Measure Measure, int? Day)> outputs;

    public SensitivityRun(string path, StudyOptions options)
    {
        study = FreeStudy.Load(path, options, "sensitivity").Study;
        (settings, key) = (SensitivitySettings.Read(study.Root)!, RandomKey.FromSeed(study.Seed).With("sensitivity"));
        sequence = new(2 * settings.Parameters.Count, key);
        outputs =
        [
            .. settings.Outcomes.Select(outcome => (outcome, (int?)null)),
            .. settings.Daily.SelectMany(series => Enumerable.Range(0, study.Days).Select(day => (series, (int?)day))),
        ];
        var place = study.Root.Required("sensitivity");
        if ((long)settings.Samples * (settings.Parameters.Count + 3) * study.Scenarios.Count * outputs.Count > MostOutputs)
        {
            throw place.Error($"this would hold over {MostOutputs:N0} numbers. Ask for fewer samples, scenarios or daily series.");
        }

        if (options.Replicates > MostReplicates)
        {
            throw new Location("--replicates").Error($"the most allowed here is {MostReplicates}. More \"samples\" do more good.");
        }

        if (!int.IsPow2(settings.Samples))
        {
            Inputs.Warn(place.Required("samples").Location, "the points are most even when their number is a power of two, such as 256.");
        }
    }

    public InputFiles Inputs => study.Inputs;

    /// <summary>The parameters, and then chance if the model has any.</summary>
    public static List<string> InputNames(SensitivityRecord record) =>
        [.. record.Parameters.Select(each => each.Name), .. record.HasChance ? [SensitivitySettings.Chance] : Array.Empty<string>()];

    /// <summary>If it throws, the folder is as it was.</summary>
    public (SensitivityRecord Record, List<Finding> Findings) Run(string path, RunOptions options, CancellationToken cancellation = default)
    {
        using var folder = new RecordedFolder(path, options.Force, Files);
        var free = new FreeStudy(study, settings.Parameters, study.Scenarios, options, cancellation);
        var hash = folder.Guard(study);
        var replicates = free.Replicates(settings.Replicates);
        var rows = Simulate(free, replicates);
        var findings = Analyze(rows, free.Workspace);
        free.PassOnWarnings();
        var record = new SensitivityRecord
        {
            Name = study.Name,
            Model = study.Kind.Name,
            Command = options.Command,
            StudyHash = hash,
            Seed = study.Seed,
            Replicates = replicates,
            Runs = (long)settings.Samples * rows[0][0].Length * study.Scenarios.Count * replicates,
            Warnings = Inputs.Warnings,
            Inputs = Inputs.Hashes,
            Scenarios = study.Scenarios,
            Parameters = settings.Parameters,
            HasChance = free.IsRandom,
            Samples = settings.Samples,
            Resamples = SobolAnalysis.Resamples,
        };
        folder.Commit(record, Tables(findings, InputNames(record), rows), cancellation);
        return (record, findings);
    }

    private List<double[]> Points(int sample) => SobolAnalysis.Points(sequence[sample])
        .ConvertAll(point => settings.Parameters.Zip(point, (parameter, uniform) => parameter.Draw(uniform)).ToArray());

    /// <returns>The outputs, by scenario, sample, point and output.</returns>
    private double[][][][] Simulate(FreeStudy free, int replicates)
    {
        var (workspace, points) = (free.Workspace, SobolAnalysis.BasePoints + settings.Parameters.Count + (free.IsRandom ? 1 : 0));
        var samples = Enumerable.Range(0, settings.Samples).ToList();
        var rows = study.Scenarios
            .Select(_ => samples.Select(_ => Enumerable.Range(0, points).Select(_ => new double[outputs.Count]).ToArray()).ToArray())
                .ToArray();
        var progress = workspace.Stage("Simulation");
        progress.Report(0);

        // Models are prepared a batch at a time and never during runs, since both may add to the warnings.
        foreach (var batch in samples.Chunk(Math.Max(8, workspace.Options.Threads)))
        {
            var models = batch.ToDictionary(sample => sample, sample => Points(sample).ConvertAll(free.Prepare));
            var jobs =
                from sample in batch
                from scenario in Enumerable.Range(0, rows.Length)
                from point in Enumerable.Range(0, points)
                let isChance = point == models[sample].Count
                let block = (2 * sample) + (point == 1 || isChance ? 1 : 0)
                from replicate in Enumerable.Range((block * replicates) + 1, replicates)
                select (Model: models[sample][isChance ? 0 : point][scenario], Replicate: replicate, Means: rows[scenario][sample][point]);
            foreach (var (job, values) in InOrder.Run(
                jobs, (job, stop) => Read(job.Model.Run(job.Replicate, stop)), workspace.Options.Threads, workspace.Cancellation))
            {
                for (var output = 0; output < values.Length; output++)
                {
                    job.Means[output] += values[output] / replicates;
                }
            }

            progress.Report((batch[^1] + 1.0) / settings.Samples);
        }

        return rows;
    }

    private double[] Read(RunResult run) =>
        [.. settings.Outcomes.Select(outcome => outcome.OutcomeIn(run)), .. settings.Daily.SelectMany(series => series.SeriesIn(run))];

    private List<Finding> Analyze(double[][][][] rows, Workspace workspace)
    {
        var jobs = study.Scenarios.Zip(rows)
            .SelectMany(each => outputs.Index(), (each, output) => (Name: each.First, Rows: each.Second, Output: output));
        var analyses = InOrder.Run(
            jobs,
            (job, _) => SobolAnalysis.Of(Array.ConvertAll(job.Rows, row => Array.ConvertAll(row, point => point[job.Output.Index])), key),
            workspace.Options.Threads,
            workspace.Cancellation);
        return [.. analyses.Select(
            each => new Finding(each.Job.Name, each.Job.Output.Item.Measure, each.Job.Output.Item.Day, each.Result))];
    }

    private ResultTable[] Tables(List<Finding> findings, List<string> inputs, double[][][][] rows)
    {
        var points = Enumerable.Range(0, SobolAnalysis.BasePoints * settings.Samples)
            .Select(index => (Number: index + 1, Sample: index / SobolAnalysis.BasePoints, Side: index % SobolAnalysis.BasePoints))
                .ToList();
        return
        [
            new("indices", ["scenario", "group", "outcome", .. Finding.Columns],
                findings.Where(finding => finding.Day is null).SelectMany(finding => finding.Rows(inputs))),
            new("daily_indices", ["scenario", "group", "column", "day", .. Finding.Columns],
                findings.Where(finding => finding.Day is not null).SelectMany(finding => finding.Rows(inputs))),
            new("samples", ["point", "parameter", "value"],
                from point in points
                from each in inputs.Zip(Points(point.Sample)[point.Side])
                select (Cell[])[point.Number, each.First, each.Second]),
            new("sample_outcomes", ["scenario", "point", "group", "outcome", "value"],
                from scenario in study.Scenarios.Zip(rows)
                from point in points
                from each in settings.Outcomes.Zip(scenario.Second[point.Sample][point.Side])
                select (Cell[])[scenario.First, point.Number, each.First.Group, each.First.Name, each.Second]),
        ];
    }
}
