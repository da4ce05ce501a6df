using AgentEpi.Agents.Interventions;
using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>One scenario bound to a population. Building it finds every fault that needs the population to be seen.</summary>
internal sealed class AgentModel : IModel
{
    private readonly List<Intervention> ranked;

    public AgentModel(AgentSettings settings, World world)
    {
        (Settings, World) = (settings, world);
        var groups = string.Join(';', settings.Groups);
        Cohorts = world.Shared(groups, () => new Cohorts(world, settings.Groups));
        Parties = world.Shared("", () => new Parties(world.Population));
        var everyone = world.People(Selector.Everything);
        Present = settings.Without is { } without
            ? world.Shared($"without {without}", () => everyone.Except(world.People(without)))
            : everyone;
        PresentByCohort = world.Shared($"{groups} without {settings.Without}", CountPresent);
        Branches = [.. Disease.States.Select(
            state => state.Next.Select(branch => (branch.Who.IsEverything ? null : world.People(branch.Who), branch)).ToArray())];
        Seeding = new Seeding(settings.Initial, world, Present);
        ranked = [.. settings.Interventions.OrderBy(each => Canonical(each.Setting), StringComparer.Ordinal)];
        foreach (var intervention in settings.Interventions)
        {
            intervention.Check(this);
        }

        var present = Cohorts.ByGroup(cohort => PresentByCohort[cohort]);
        People = new OrderedDictionary<string, double>(
            Enumerable.Range(1, Cohorts.KindCount).Select(group => KeyValuePair.Create(Cohorts.GroupNames[group], present[group])));
    }

    public AgentSettings Settings { get; }

    public World World { get; }

    public Disease Disease => Settings.Disease;

    public int Days => Settings.Days;

    public Cohorts Cohorts { get; }

    public Parties Parties { get; }

    /// <summary>Everyone whom the scenario does not leave out.</summary>
    public BitSet Present { get; }

    public int[] PresentByCohort { get; }

    /// <summary>For each state, its branches and who takes them; null stands for everyone.</summary>
    public (BitSet? Who, Branch Branch)[][] Branches { get; }

    public Seeding Seeding { get; }

    public IReadOnlyDictionary<string, double> People { get; }

    public RunResult Run(int replicate, CancellationToken cancellation)
    {
        var statuses = World.SpareStatuses.TryTake(out var spare) ? spare : LargeArray.Uninitialized<Status>(World.Population.PersonCount);
        var result = new AgentRun(this, replicate, statuses).Run(cancellation);
        World.SpareStatuses.Add(statuses);
        return result;
    }

    /// <summary>An intervention's place in an order that follows from what each says, and not from where it stands in the file.</summary>
    public int RankOf(Intervention intervention) => ranked.IndexOf(intervention);

    /// <summary>How many interventions of lower rank have the same compliance key.</summary>
    public int TwinsBefore(Intervention intervention) =>
        ranked[..RankOf(intervention)].Count(other => other.ComplianceKey == intervention.ComplianceKey);

    /// <summary>Its <c>name</c>, or else its type, with a number if the scenario has several of the type.</summary>
    public string NameOf(Intervention intervention) =>
        intervention.Setting["name"]?.Text()
        ?? (Settings.Interventions.Where(other => other.Type == intervention.Type).ToList() is { Count: > 1 } alike
            ? $"{intervention.Type} {alike.IndexOf(intervention) + 1}"
            : intervention.Type);

    private static string Canonical(Setting setting) =>
        string.Join(", ",
            setting.Entries().Select(entry => $"{entry.Key}: {entry.Value.ToJson()?.ToJsonString()}").Order(StringComparer.Ordinal));

    private int[] CountPresent()
    {
        var counts = new int[Cohorts.Count];
        foreach (var person in Present.Rows())
        {
            counts[Cohorts.OfPerson[person]]++;
        }

        return counts;
    }
}
