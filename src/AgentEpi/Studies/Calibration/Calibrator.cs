using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Sampling;
using static MathNet.Numerics.Statistics.Statistics;

namespace AgentEpi.Studies.Calibration;

/// <summary>Carries out a study's <c>calibrate</c> key, from its file to a folder with the fitted study.</summary>
internal sealed class Calibrator
{
    public const string StudyName = "calibrated.yaml";

    private readonly Study study;
    private readonly Setting whole;
    private readonly CalibrationSettings settings;

    public Calibrator(string path, StudyOptions options)
    {
        (study, whole) = FreeStudy.Load(path, options, "calibrate");
        settings = CalibrationSettings.Read(study.Root, study.Scenarios)!;
        foreach (var idle in options.Scenarios.Except(settings.Scenarios))
        {
            Inputs.Warn(new Location($"--scenario {idle}"), "nothing is fitted to this scenario, so it is not run.");
        }
    }

    public InputFiles Inputs => study.Inputs;

    /// <summary>If it throws, the folder is as it was. A search that does not converge still writes its best values, and says so.</summary>
    public CalibrationRecord Run(string path, RunOptions options, CancellationToken cancellation = default)
    {
        var series = settings.Observed?.Read(Inputs, study.Days, settings.Parameters.Count + 1) ?? [];
        using var folder =
            new RecordedFolder(path, options.Force, [CalibrationRecord.FileName, StudyName, "estimates.csv", "fit.csv", "trials.csv"]);
        var free = new FreeStudy(study, settings.Parameters, settings.Scenarios, options, cancellation);
        var trials = new Trials(settings, free, series);
        var hash = folder.Guard(study);

        var search = new Search(trials);
        var (best, rested) = search.Run(settings.Start, RandomKey.FromSeed(study.Seed).With("calibration"));
        var (slopes, check) = (search.Slopes(best), trials.Check(best));
        free.Workspace.Stage("Calibration").Report(1);
        free.PassOnWarnings();

        var (estimates, fit) = (Estimate.All(trials, best, check, slopes), Fit(trials, best, check));
        var (converged, verdict) = Judge(best, rested, estimates, fit);
        WarnOfDoubts(estimates, fit);
        var record = new CalibrationRecord
        {
            Name = study.Name,
            Model = study.Kind.Name,
            Command = options.Command,
            StudyHash = hash,
            Seed = study.Seed,
            Converged = converged,
            Verdict = verdict,
            Replicates = trials.Replicates,
            Trials = trials.Done.Count,
            Runs = trials.Runs,
            RootMeanSquareError = trials.HasTargets ? null : Math.Sqrt(best.Cost / series.Count),
            Estimates = estimates,
            Fit = fit,
            Warnings = Inputs.Warnings,
            Inputs = Inputs.Hashes,
        };
        var fitted = new StudyWriter(folder.Staged.Folder, Inputs).Write(free.Apply(FreeStudy.Without(whole, "calibrate"), best.Values));
        File.WriteAllText(folder.Staged.NewFile(StudyName), $"# Written by agentepi calibrate. {verdict}\n{fitted}");
        folder.Commit(record, Tables(record, trials), cancellation);
        return record;
    }

    private static ResultTable[] Tables(CalibrationRecord record, Trials trials) =>
    [
        new("estimates", ["parameter", "set", "value", "low", "high", "identifiable", "on_bound"], record.Estimates.Select(each => (Cell[])
            [each.Parameter, each.Set, each.Value, each.Low, each.High, Cell.Of(each.Identifiable), Cell.Of(each.OnBound)])),
        new("fit", ["scenario", "group", "measure", "day", "wanted", "tolerance", "fitted", "check", "standard_error"],
            record.Fit.Select(each => (Cell[])
            [
                each.Scenario, each.Group, each.Measure, each.Day ?? double.NaN, each.Wanted, each.Tolerance ?? double.NaN, each.Fitted,
                each.Check ?? double.NaN, each.StandardError ?? double.NaN,
            ])),
        new("trials", ["trial", "error", "parameter", "value"],
            from trial in trials.Done.Index()
            from each in trials.Parameters.Zip(trial.Item.Values)
            select (Cell[])[trial.Index + 1, Math.Sqrt(trial.Item.Cost / record.Fit.Count), each.First.Name, each.Second]),
    ];

    private List<FittedValue> Fit(Trials trials, Trial best, Trial check) =>
    [
        .. trials.Wanted.Select((wanted, index) =>
        {
            var target = settings.Targets.ElementAtOrDefault(index);
            var (scenario, measure) = (target?.Scenario ?? settings.Observed!.Scenario, target?.Measure ?? settings.Observed!.Measure);
            var spread = best.Replicates.Concat(check.Replicates).Select(run => run[index]).StandardDeviation();
            return new FittedValue(
                scenario, measure.Group, measure.Name, target is null ? trials.Days[index] : null,
                wanted, target?.Tolerance, best.Mean(index),
                trials.IsRandom ? check.Mean(index) : null, trials.IsRandom ? spread / Math.Sqrt(trials.Replicates) : null);
        }),
    ];

    private (bool Converged, string Verdict) Judge(Trial best, bool rested, List<Estimate> estimates, List<FittedValue> fit) =>
        settings.Observed is null && best.Residuals.InfinityNorm() <= 1
            ? fit.Exists(each => each.FailsCheck())
                ? (false, "Not converged: the targets were met by luck, and fresh draws miss them. Raise \"replicates\".")
                : (true, "Converged: every target is met within its tolerance.")
        : !rested ? (false, "Not converged: the runs were used up. Raise \"max_runs\", or start from these values.")
        : settings.Observed is null ? (false, "Not converged: no values were found that meet every target. These came closest.")
        : estimates.Exists(each => each.Identifiable) ? (true, "Converged: no nearby values fit the series better.")
        : (false, "Not converged: the series settles none of the parameters. Try another \"start\", other ranges or fewer parameters.");

    private void WarnOfDoubts(List<Estimate> estimates, List<FittedValue> fit)
    {
        foreach (var (parameter, estimate) in settings.Parameters.Zip(estimates))
        {
            if (!estimate.Identifiable)
            {
                Inputs.Warn(parameter.Location, "this is not identifiable: other values fit as well. Fix a parameter, or fit to more.");
            }

            if (estimate.OnBound)
            {
                Inputs.Warn(
                    parameter.Location, $"the fit sits on the bound {Numbers.Format(estimate.Value)}. A wider range may fit better.");
            }
        }

        foreach (var each in fit.Where(each => each.StandardError > each.Tolerance))
        {
            Inputs.Warn($"The mean {each.Measure} of \"{each.Group}\" has a standard error above its tolerance, "
                + "so other draws may well miss the target. Raise \"replicates\".");
        }
    }
}
