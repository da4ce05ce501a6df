using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Results.Saved;

namespace AgentEpi.Studies;

/// <summary>What an output folder holds already. The same study may write it again; anything else needs <c>--force</c>.</summary>
internal sealed class EarlierResults
{
    private readonly Location folder;
    private readonly Manifest? manifest;
    private readonly bool force;

    private EarlierResults(string folder, Manifest? manifest, bool force) =>
        (this.folder, this.manifest, this.force) = (new(folder), manifest, force);

    /// <summary>The files to remove when the new results move in.</summary>
    public IReadOnlyList<string> Files => manifest?.Files ?? [];

    public static EarlierResults In(string folder, bool force)
    {
        try
        {
            var hasResults = File.Exists(Path.Combine(folder, Manifest.FileName)) || File.Exists(Path.Combine(folder, "outcomes.csv"));
            return new(folder, hasResults ? Manifest.Read(folder) : null, force);
        }
        catch (InputException fault)
        {
            return force ? new(folder, null, force)
                : throw new InputException($"{fault.Message} Choose another folder with --out, or pass --force.");
        }
    }

    /// <summary>Everything but the contents of input files that decides a study's results.</summary>
    public static string HashOf(Study study, bool withReplicates = true)
    {
        var settings = study.Root.ToJson()!.AsObject();
        if (!withReplicates)
        {
            settings.Remove("replicates");
        }

        return InputFiles.HashOf($"{Product.Version} {settings.ToJsonString()}");
    }

    public void Guard(Study study)
    {
        if (manifest is not null && !force)
        {
            Refuse(manifest.StudyHash != HashOf(study, withReplicates: false), "a different study, or another version of AgentEpi");
            Refuse(manifest.Replicates > study.Replicates, "more replicates than this run has");
            Refuse(manifest.Scenarios.Except(study.Scenarios).Any(), "scenarios that this run leaves out");
            Refuse(manifest.Files.Contains("infections.csv") && !study.Options.ListsInfections, "a run with --infections");
            Refuse(manifest.Files.Contains("ode_fit.csv") && study.Options.SkipsOde, "a run without --no-ode");
        }
    }

    /// <summary>To be called once all input files are read. The study file is left out, since its comments do not matter.</summary>
    public void GuardInputs(Study study) => Refuse(
        manifest is not null && !force && !HasSameInputs(study),
        "this study with different input files");

    /// <summary>Whether the folder holds the finished results of just these runs, once all input files are read.</summary>
    public bool AreOf(Study study) => manifest is not null && manifest.StudyHash == HashOf(study, withReplicates: false)
        && manifest.Replicates == study.Replicates && manifest.Scenarios.SequenceEqual(study.Scenarios) && HasSameInputs(study)
        && manifest.Files.Contains("infections.csv") == study.Options.ListsInfections;

    /// <summary>Finished results speak for their folder. Without any, the runs that a stopped job left there do.</summary>
    public void GuardUnfinished(SavedRuns saved) =>
        Refuse(manifest is null && !force && saved.Count == 0 && saved.Others.Any(),
            "an unfinished run of a different study, or of another version of AgentEpi");

    private bool HasSameInputs(Study study) => manifest!.Inputs.Values.Skip(1).SequenceEqual(study.Inputs.Hashes.Values.Skip(1));

    private void Refuse(bool differs, string what)
    {
        if (differs)
        {
            throw folder.Error($"this folder holds the results of {what}. Choose another with --out, or pass --force to replace them.");
        }
    }
}
