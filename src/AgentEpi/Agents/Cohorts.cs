using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>
/// The reported groups, which may overlap, cut into cohorts that do not. The day loop counts each event once, for the person's
/// cohort, however many groups there are.
/// </summary>
internal sealed class Cohorts
{
    private readonly List<int[]> groupsOf;

    /// <param name="named">The study's own groups, reported after <c>all</c>, each kind and each role.</param>
    public Cohorts(World world, IReadOnlyList<(string Name, Selector Who)> named)
    {
        var kinds = world.Population.People.Kinds;
        var cohortOf = OfPerson = new ushort[kinds.Count];
        var present = new bool[kinds.Labels.Count];
        for (var person = 0; person < cohortOf.Length; person++)
        {
            cohortOf[person] = (ushort)kinds.Code(person);
            present[cohortOf[person]] = true;
        }

        List<string> names = [Outcome.Everyone, .. kinds.Labels.Where((_, kind) => present[kind])];
        groupsOf = [.. kinds.Labels.Select(kind => names.Contains(kind) ? (int[])[0, names.IndexOf(kind)] : [])];
        KindCount = names.Count - 1;
        foreach (var role in People.Roles)
        {
            if (world.Population.People.Table["role"]?.WhereText(text => text == role) is { } members && members.Count() > 0)
            {
                names.Add(role);
                Split(members, names.Count - 1, default);
            }
        }

        foreach (var (name, who) in named)
        {
            names.Add(names.Contains(name) ? throw who.Location.Error($"the group \"{name}\" is always reported. Choose another name.")
                : name);
            Split(world.People(who), names.Count - 1, who.Location);
        }

        GroupNames = names;
    }

    /// <summary><c>all</c>, each kind, each role, and the study's own groups.</summary>
    public IReadOnlyList<string> GroupNames { get; }

    public int KindCount { get; }

    public ushort[] OfPerson { get; }

    public int Count => groupsOf.Count;

    public ReadOnlySpan<int> GroupsOf(int cohort) => groupsOf[cohort];

    /// <summary>Adds up one value for each cohort into one for each group.</summary>
    public double[] ByGroup(Func<int, double> valueOf)
    {
        var sums = new double[GroupNames.Count];
        for (var cohort = 0; cohort < Count; cohort++)
        {
            var value = valueOf(cohort);
            foreach (var group in groupsOf[cohort])
            {
                sums[group] += value;
            }
        }

        return sums;
    }

    public int GroupNamed(Setting name) => IndexOf(name, GroupNames);

    public static int IndexOf(Setting name, IReadOnlyList<string> groups) => groups.ToList().IndexOf(name.Text()) is >= 0 and var group
        ? group
        : throw name.Error($"there is no group \"{name.Text()}\". {Spelling.Suggest(name.Text(), groups)}");

    private void Split(BitSet members, int group, Location location)
    {
        var inside = new ushort[Count];
        foreach (var person in members.Rows())
        {
            ref var cohort = ref inside[OfPerson[person]];
            if (cohort == 0)
            {
                cohort = Count < ushort.MaxValue
                    ? (ushort)Count
                    : throw location.Error("the groups overlap in over 65,000 ways. Report fewer.");
                groupsOf.Add([.. groupsOf[OfPerson[person]], group]);
            }

            OfPerson[person] = cohort;
        }
    }
}
