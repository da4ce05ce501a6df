using AgentEpi.Agents;
using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Compartments.Derived;

/// <summary>All that the equations of one scenario take from its population: who is in which group, and how the groups mix.</summary>
internal sealed class Derivation
{
    /// <summary>Schedules that take longer than this to repeat are judged by their first four weeks.</summary>
    private const int LongestCycleDays = 28;

    private const int MostGroups = 200;

    /// <summary>Each level of activity has this many times the contact minutes of the one below.</summary>
    private const double ActivityStep = 1.4;

    /// <summary>Compliance with this many interventions splits the corrected groups; with any more it is averaged.</summary>
    private const int MostComplianceSplits = 2;

    private readonly Snapshot snapshot;
    private readonly ContactSample sample;
    private readonly Dictionary<string, Mixing[]> mixings = [];

    public Derivation(AgentModel model, OdeSettings settings)
    {
        (Model, snapshot) = (model, new Snapshot(model));
        var groupings = Groupings(model, settings);
        var partial = model.Settings.Interventions.Index().Where(each => each.Item.Compliance is > 0 and < 1).Take(MostComplianceSplits)
            .ToList();
        int Compliance(int person) => partial.Aggregate(0, (code, each) => (2 * code) + (snapshot.Reaches(each.Index, person) ? 1 : 0));

        List<Func<int, int>> traits = [Activity, StayClass, person => model.Cohorts.OfPerson[person]];
        traits.AddRange(partial.Count > 0 ? [Compliance] : []);
        traits.AddRange(groupings.OfType<Grouping>().Select(grouping => (Func<int, int>)grouping.Groups.Code));
        traits.AddRange(model.Branches.SelectMany(branches => branches).Select(branch => branch.Who).OfType<BitSet>().Distinct()
            .Select(who => (Func<int, int>)(person => who[person] ? 1 : 0)));
        Strata = new Strata(model.Present, traits);
        Approximations = [.. groupings.Select(grouping => grouping is null
            ? Gather(OdeSettings.Corrected, person => (StayClass(person), Activity(person), Compliance(person)), person =>
                $"level {Activity(person)}")
            : Gather(grouping.Name, grouping.Groups.Code, grouping.Groups.Text))];
        Seeded = [.. model.Disease.States.Select(_ => new double[Strata.Count])];
        foreach (var (state, count, candidates) in model.Seeding.Entries.Where(entry => entry.Count > 0))
        {
            var (counts, matching) = (Strata.CountOf(candidates), candidates.Count());
            Seeded[state] = [.. Seeded[state].Zip(counts, (earlier, here) => earlier + (count * here / matching))];
        }

        MeanCourse = CourseOf(_ => true);
        sample = new ContactSample(model, Strata, Approximations, MeanCourse);
    }

    public AgentModel Model { get; }

    public Strata Strata { get; }

    public IReadOnlyList<Approximation> Approximations { get; }

    /// <summary>The expected first cases, by state and stratum.</summary>
    public double[][] Seeded { get; }

    /// <summary>The disease's course with its branches averaged over everyone.</summary>
    public Course MeanCourse { get; }

    /// <summary>Finds the groupings in the population, with null for the corrected one. They never depend on the scenario.</summary>
    public static List<Grouping?> Groupings(AgentModel model, OdeSettings settings) =>
    [
        .. settings.Groupings.Select(name => Spelling.Header(name.Text()) == OdeSettings.Corrected ? null : model.World.Shared(
            $"{Spelling.Header(name.Text())} {settings.Museums} {CycleDays(model)}",
            () =>
            {
                var world = model.World;
                var days = Enumerable.Range(0, CycleDays(model)).Select(day => new ContactDay(new(world.Population, day), world.Rosters))
                    .ToList();
                var grouping = Grouping.Of(name, world.Population, days, () => world.Places(settings.Museums));
                return grouping.Groups.Labels.Count <= MostGroups
                    ? grouping
                    : throw name.Error(
                        $"this makes {grouping.Groups.Labels.Count:N0} groups, but equations are derived for at most {MostGroups}.");
            })),
    ];

    /// <summary>The mixing of each approximation while some interventions act, measured when first asked for.</summary>
    public Mixing[] MixingUnder(bool[] acting, int threads, CancellationToken cancellation)
    {
        var key = string.Concat(acting);
        if (!mixings.TryGetValue(key, out var mixing))
        {
            var days = Enumerable.Range(0, CycleDays(Model)).Select(day => snapshot.On(day, index => acting[index])).ToList();
            var contacts = sample.Measure(days, snapshot.Conditions, threads, cancellation);
            mixings[key] = mixing = [.. Approximations.Zip(contacts, (approximation, each) =>
                new Mixing(approximation, each, Model.Disease, MeanCourse))];
        }

        return mixing;
    }

    /// <summary>The disease's course with its branches averaged over the people of some strata.</summary>
    public Course CourseOf(Func<int, bool> includes)
    {
        var strata = Enumerable.Range(0, Strata.Count).Where(includes).ToList();
        var people = strata.Sum(stratum => Strata.Sizes[stratum]);
        var next = Model.Branches.Select(branches =>
        {
            var shares = new double[Model.Disease.States.Count];
            foreach (var stratum in branches.Length > 0 ? strata : [])
            {
                foreach (var (state, share) in branches.First(branch => branch.Who?[Strata.Examples[stratum]] != false).Branch.Shares)
                {
                    shares[state] += share * Strata.Sizes[stratum] / people;
                }
            }

            return shares;
        });
        return new Course(Model.Disease, [.. next], Model.Days);
    }

    /// <summary>The chance that a person of a stratum leaves at the end of a day.</summary>
    public double NightlyChance(int stratum) => 1 / MeanStayDays(Strata.Examples[stratum]);

    private static int CycleDays(AgentModel model) => Math.Min(LongestCycleDays, DayPattern.CommonPeriod(model.World.Population.Patterns));

    private double MeanStayDays(int person) =>
        Model.World.Population.People.Table.Number("mean_stay_days", person) is > 0 and var days ? days : double.PositiveInfinity;

    /// <summary>0 for those who never leave. Stays within about a tenth of each other share a class.</summary>
    private int StayClass(int person) => MeanStayDays(person) is < double.PositiveInfinity and var days
        ? 1 + (int)(8 * Math.Log2(days))
        : 0;

    /// <summary>The level of a person's minutes of contact. All under ten hours, summed over contacts, are level 0.</summary>
    private int Activity(int person)
    {
        var minutes = (double)Model.World.Rosters.SharedMinutes[person];
        foreach (var link in Model.World.Population.Links is { } links ? links[person] : [])
        {
            minutes += link.Minutes;
        }

        return minutes < 600 ? 0 : 1 + (int)Math.Log(minutes / 600, ActivityStep);
    }

    private Approximation Gather<TKey>(string name, Func<int, TKey> groupOf, Func<int, string> labelOf)
        where TKey : notnull
    {
        var groups = Partition.By(Strata, groupOf);
        var labels = groups.Examples.Select(stratum => labelOf(Strata.Examples[stratum])).ToList();
        return new(name, groups, labels, Partition.By(Strata, person => (groupOf(person), StayClass(person))));
    }
}
