using AgentEpi.Agents.Interventions;
using AgentEpi.Results;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>
/// One replicate of one scenario. The scenario is no part of any key, so scenarios differ only where an intervention acts.
/// </summary>
internal sealed class AgentRun
{
    public AgentRun(AgentModel model, int replicate, Status[] statuses)
    {
        (Model, Key) = (model, RandomKey.FromSeed(model.Settings.Seed).With(replicate));
        Tally = new Tally(model);
        Health = new Health(model, statuses, Tally, Key);
        Travelers = new Travelers(model, Health, Key);
        Conditions = new Conditions(model.World, day: 0);
        History = new History(model.Settings.Interventions.Select(intervention => intervention.DaysLookedBack).DefaultIfEmpty().Max());
        Measures = new Measures(this);
    }

    public AgentModel Model { get; }

    public RandomKey Key { get; }

    public Tally Tally { get; }

    public Health Health { get; }

    public Travelers Travelers { get; }

    /// <summary>Those of the day in hand.</summary>
    public Conditions Conditions { get; set; }

    public History History { get; }

    public Measures Measures { get; }

    public RunResult Run(CancellationToken cancellation)
    {
        var transmission = new Transmission(Model, Health, Key);
        var (places, spread) = (new PlaceTally(Model.World), new SpreadTally(Model));
        var care = new CareTally(Model);
        var log = Model.Settings.LogsInfections ? new InfectionLog(Model.World.Population, Travelers) : null;
        Model.Seeding.Seed(Health, Key);
        for (var day = 0; day < Model.Days; day++)
        {
            cancellation.ThrowIfCancellationRequested();
            Travelers.TurnOver(day);
            Health.Progress(day);
            Measures.Update(day);
            var infections = transmission.Spread(day, Conditions);
            Health.Infect(infections, day);
            places.Count(infections);
            spread.Count(infections);
            care.Count(infections, day);
            log?.Add(infections, day);
            History.Add(day, Conditions, Health);
            Tally.Record(day);
        }

        var (careOutcomes, careHomes) = care.Finish(Health);
        ResultTable?[] details = [.. Measures.Tables(), places.ToTable(), careHomes, log?.ToTable()];
        return new(Tally.Daily, [.. Tally.Outcomes(), .. careOutcomes], [.. details.OfType<ResultTable>()])
        {
            Averaged = [.. spread.Tables(Health)],
        };
    }
}
