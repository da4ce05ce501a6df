using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies;

namespace AgentEpi.Tests.Compartments.CareHomes;

/// <summary>Builds models from the shipped care-home studies.</summary>
internal static class Homes
{
    public static string File(string name) => Repository.File($"config/care-home-{name}.yaml");

    /// <param name="changes">As for <c>--set</c>.</param>
    public static CareHomeModel Model(string name, string scenario, params string[] changes)
    {
        var study = Study.Load(File(name), new() { Scenarios = [scenario], Overrides = ["sweep=null", .. changes] });
        return (CareHomeModel)study.Selected[0].Prepare(new(new InputFiles(), new(), CancellationToken.None));
    }

    public static double Residents(this RunResult run, string outcome) => run.Outcome("care-resident", outcome);
}
