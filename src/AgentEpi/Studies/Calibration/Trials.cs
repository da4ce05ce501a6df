using AgentEpi.Results;
using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Studies.Calibration;

/// <summary>Runs the model for the search, within a budget. Every trial has the same replicates, and so the same random draws.</summary>
internal sealed class Trials
{
    private readonly CalibrationSettings settings;
    private readonly FreeStudy study;
    private readonly Workspace workspace;
    private readonly IProgress<double> progress;
    private readonly List<Trial> done = [];

    /// <summary>The scenarios that are simulated. A derived R0 needs no run.</summary>
    private readonly List<string> simulated;

    public Trials(CalibrationSettings settings, FreeStudy study, IReadOnlyList<(int Day, double Value)> series)
    {
        (this.settings, this.study, workspace, progress) = (settings, study, study.Workspace, study.Workspace.Stage("Calibration"));
        Days = [.. series.Select(each => each.Day)];
        Wanted = CreateVector.DenseOfEnumerable(settings.Targets.Select(target => target.Value).Concat(series.Select(each => each.Value)));
        Scales = CreateVector.DenseOfEnumerable(settings.Targets.Select(target => target.Tolerance).Concat(series.Select(_ => 1.0)));
        simulated =
            [.. settings.Scenarios.Where(name => !HasTargets || settings.Targets.Any(each => each.Scenario == name && each.Ode is null))];
        IsRandom = simulated.Count > 0 && study.IsRandom;
        Replicates = simulated.Count > 0 ? study.Replicates(settings.Replicates) : 1;

        // The start, its slopes and one step; then the slopes at the end, and the check.
        var fewest = (4 * Parameters.Count) + 3;
        Budget = settings.MaxRuns?.Integer() / RunsPerTrial ?? ((study.IsRandom ? 25 : 500) * Parameters.Count);
        if (Budget < fewest)
        {
            throw settings.MaxRuns!.Error(
                $"the search needs {fewest} trials of {RunsPerTrial} runs. "
                + $"Raise this to {fewest * RunsPerTrial}, or lower \"replicates\".");
        }
    }

    public IReadOnlyList<Parameter> Parameters => settings.Parameters;

    public bool HasTargets => settings.Observed is null;

    public IReadOnlyList<int> Days { get; }

    public Vector<double> Wanted { get; }

    public Vector<double> Scales { get; }

    public bool IsRandom { get; }

    /// <summary>Whether a small change of the values makes a small change of the answers, which can be measured.</summary>
    public bool IsSmooth => !IsRandom && !settings.Targets.Any(target => target.IsDay) && !Parameters.Any(parameter => parameter.IsWhole);

    public int Replicates { get; }

    /// <summary>The most trials, the check included.</summary>
    public int Budget { get; }

    public int Runs { get; private set; }

    public IReadOnlyList<Trial> Done => done;

    private int RunsPerTrial => Replicates * Math.Max(1, simulated.Count);

    /// <summary>The trials at some positions, each moved to the nearest values that the parameters can take. None is run twice.</summary>
    public List<Trial> At(params IEnumerable<IEnumerable<double>> positions)
    {
        var asked = positions.Select(ValuesAt).ToList();
        var fresh = asked.Where((values, index) => Find(values) is null && asked.FindIndex(other => other.SequenceEqual(values)) == index);
        done.AddRange(Run([.. fresh], firstReplicate: 1));
        return asked.ConvertAll(values => Find(values)!);
    }

    /// <summary>The same values under random draws that the search never saw.</summary>
    public Trial Check(Trial trial) => IsRandom ? Run([trial.Values], firstReplicate: Replicates + 1)[0] : trial;

    private double[] ValuesAt(IEnumerable<double> position) =>
        [.. Parameters.Zip(position, (each, at) => each.ValueAt(Math.Clamp(at, 0, 1)))];

    private Trial? Find(double[] values) => done.Find(trial => trial.Values.SequenceEqual(values));

    private List<Trial> Run(List<double[]> points, int firstReplicate)
    {
        var models = points.ConvertAll(values => settings.Scenarios.Zip(study.Prepare(values)).ToDictionary());
        var answers = models.ConvertAll(byScenario =>
        {
            var derived = CreateVector.Dense(Wanted.Count, index => HasTargets && settings.Targets[index] is { Ode: not null } target
                ? target.DerivedR0(byScenario[target.Scenario], workspace)
                : 0);
            return Enumerable.Range(0, Replicates).Select(_ => derived.Clone()).ToList();
        });
        var jobs =
            from point in Enumerable.Range(0, points.Count)
            from scenario in simulated
            from replicate in Enumerable.Range(0, Replicates)
            select (Point: point, Scenario: scenario, Replicate: replicate);
        progress.Report((double)Runs / Budget / RunsPerTrial);
        foreach (var (job, answer) in InOrder.Run(
            jobs,
            (job, stop) => Answer(job.Scenario, models[job.Point][job.Scenario].Run(firstReplicate + job.Replicate, stop)),
            workspace.Options.Threads,
            workspace.Cancellation))
        {
            answers[job.Point][job.Replicate] += answer;
            progress.Report((double)++Runs / Budget / RunsPerTrial);
        }

        return [.. points.Zip(answers, (values, replicates) => new Trial(
            values,
            CreateVector.DenseOfEnumerable(Parameters.Zip(values, (parameter, value) => parameter.PositionOf(value))),
            replicates,
            ((replicates.Aggregate((sum, each) => sum + each) / Replicates) - Wanted).PointwiseDivide(Scales)))];
    }

    /// <summary>A run's answers, with 0 for the targets that are not its own.</summary>
    private Vector<double> Answer(string scenario, RunResult run) => CreateVector.DenseOfEnumerable(
        settings.Observed?.Measure.SeriesIn(run) is { } series
            ? Days.Select(day => series[day])
            : settings.Targets.Select(target => target.Scenario == scenario && target.Ode is null ? target.Measure.OutcomeIn(run) : 0));
}
