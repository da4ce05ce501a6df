using AgentEpi.Agents;
using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>
/// Runs the care-home compartment model as often as the agents of a scenario, and gives its results in tables of their own.
/// </summary>
internal sealed class CompartmentsBeside(CareHomeModel model) : IAnalysis
{
    private const string Prefix = "compartment_";

    private int replicates;

    /// <summary>The study's <c>compartments</c> under the scenario's <c>plan</c>, or null if it has none.</summary>
    public static CareHomeSettings? Read(ScenarioSettings settings)
    {
        if (settings.Study["compartments"] is not { IsEmpty: false } home)
        {
            return settings.Scenario["plan"] is { } plan && settings.Study["compartments"] is null
                ? throw plan.Error(
                    "a \"plan\" is for the study's \"compartments\", and it has none. Agents take \"care_homes\" and \"interventions\".")
                : null;
        }

        // Both models take the size of an outbreak from the study, so that they count the same thing.
        home.Allow([.. CareHomeSettings.Keys.Except(["outbreak_size"])]);
        return CareHomeSettings.Read(
            settings.Study["outbreak_size"] is { } size ? home.With(["outbreak_size"], size) : home, settings.Scenario["plan"]);
    }

    public static CompartmentsBeside Of(CareHomeSettings home, AgentModel agents)
    {
        var homes = CareHomeIndex.Of(agents.World).Residents;
        if (homes.Count == 0)
        {
            throw home.Origin.Error("the population has no care home to set these beside. Give its recipe \"care_homes\".");
        }

        var roles = agents.World.Population.People.Table["role"]!;
        (string Role, Headcount Group)[] groups =
            [(People.CareResident, home.Residents), (People.CareStaff, home.Staff), (People.CareVisitor, home.Visitors)];
        foreach (var (role, group) in groups)
        {
            if (roles.WhereText(text => text == role).Count() is var count && count != group.People)
            {
                agents.World.Warn(
                    home.Origin, $"the compartments have {Numbers.Format(group.People)} of \"{role}\", but the agents {count}.");
            }
        }

        return new(new CareHomeModel(home, agents.Days, agents.Settings.Seed));
    }

    public void Add(RunResult run) => replicates++;

    public IEnumerable<ResultTable> Finish(int threads, CancellationToken cancellation)
    {
        var numbers = Enumerable.Range(1, model.IsRandom ? replicates : 1);
        var runs = InOrder.Run(numbers, model.Run, threads, cancellation).Select(each => each.Item2).ToList();
        var outcomes = new ScenarioOutcomes("", null, runs.Count);
        foreach (var (index, run) in runs.Index())
        {
            outcomes.Add(index + 1, run.Outcomes, hasDiedOut: false);
        }

        var rows = runs.SelectMany((run, index) => run.OutcomeTable().Rows.Select(row => (Cell[])[index + 1, .. row]));
        ResultTable[] tables =
        [
            new("outcomes", ["replicate", .. runs[0].OutcomeTable().Columns], rows),
            SummaryTables.Summary(outcomes),
            DailySummary.Of(runs.ConvertAll(run => run.Daily)),
            .. runs[0].Details,
        ];
        return tables.Select(table => table with { Name = Prefix + table.Name });
    }
}
