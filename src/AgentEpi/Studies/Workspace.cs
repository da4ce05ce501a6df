using AgentEpi.Agents;
using AgentEpi.Files;
using AgentEpi.Synthesis;

namespace AgentEpi.Studies;

/// <summary>What the scenarios of a study share while it runs: above all its populations, each loaded once.</summary>
internal sealed class Workspace(InputFiles inputs, RunOptions options, CancellationToken cancellation)
{
    private readonly Dictionary<(string Path, double Scale, string? CareChanges), World> worlds = [];

    public InputFiles Inputs => inputs;

    public RunOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    /// <param name="careChanges">A scenario's <c>care_homes</c>, if it has any.</param>
    public World World(string path, double scale, Setting? careChanges)
    {
        var key = (path, scale, careChanges?.ToJson()?.ToJsonString());
        if (!worlds.TryGetValue(key, out var world))
        {
            var progress = Stage("Population");
            progress.Report(0);
            var population = PopulationSource.Load(path, scale, inputs, options.Cache, progress, cancellation, careChanges);

            // Generating leaves several times the population's size behind; give it back before the rosters take theirs.
            if (population.PersonCount > 1_000_000)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            }

            // Each visit gets a roster entry and a reach, and takes an index meanwhile; each run holds a status for each person.
            MemoryBudget.Require(
                GC.GetTotalMemory(forceFullCollection: false) + (20.0 * population.Timetable.Visits.Length)
                    + (12.0 * population.PersonCount),
                new Location(path), $"simulating {population.PersonCount:N0} people", "Use a smaller --scale, or a larger machine.");
            worlds[key] = world = new World(population, inputs);
            _ = world.Rosters;
            progress.Report(1);
        }

        return world;
    }

    /// <summary>With fewer runs to make than threads, lets each run use the threads that are left over.</summary>
    public void ShareThreadsAmong(double runs)
    {
        foreach (var world in worlds.Values)
        {
            world.ThreadsInRun = (int)Math.Max(1, options.Threads / Math.Max(1, runs));
        }
    }

    /// <summary>Reports the share done of one stage to whoever watches the study.</summary>
    public IProgress<double> Stage(string name) => new StageProgress(name, options.Progress);

    private sealed class StageProgress(string name, IProgress<StudyProgress>? watcher) : IProgress<double>
    {
        public void Report(double value) => watcher?.Report(new(name, value));
    }
}
