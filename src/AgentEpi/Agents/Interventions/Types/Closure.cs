using AgentEpi.Contacts;
using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>close</c>: shuts places, and sends their visitors home, to a similar place, or nowhere.</summary>
internal sealed class Closure : Intervention
{
    public Closure(Setting setting, Disease disease)
        : base(setting, disease, "where", "instead")
    {
        setting.Required("where");
        Instead = setting["instead"]?.Keyword("home", "similar-place", "nowhere") switch
        {
            "nowhere" => Diversion.Nowhere,
            "similar-place" => Diversion.SimilarPlace,
            _ => Diversion.Home,
        };
    }

    public Diversion Instead { get; }

    public override bool IsBlanket => true;

    /// <summary>Where people go while these closures hold together. All runs share one plan for each combination.</summary>
    public static DetourPlan DetoursUnder(IEnumerable<Closure> closures, World world)
    {
        var acting = closures.Where(closure => closure.Compliance > 0).ToList();
        var key = string.Join(
            ';', acting.Select(closure => $"{closure.Instead} {closure.Who} {closure.Where}").Distinct().Order(StringComparer.Ordinal));
        return world.Shared(key, () =>
        {
            var displacing = acting.Where(closure => closure.Instead == Diversion.SimilarPlace)
                .Select(closure => (Who: world.People(closure.Who), Where: world.Places(closure.Where))).ToList();
            var closed = acting.Where(closure => world.People(closure.Who).Count() > 0)
                .Aggregate(new Populations.BitSet(world.Population.PlaceCount), (all, closure) => all.Or(world.Places(closure.Where)));
            var detours = DetourPlanner.Plan(world.Population, closed, (person, place) =>
                displacing.Exists(each => each.Who[person] && each.Where[place]));
            return new DetourPlan(detours, SpareRosters.ForDetours(world.Population, detours));
        });
    }

    public override Measure Start(AgentRun run) => new Closing(this, run);

    internal sealed record DetourPlan(Detours Detours, Rosters Rosters);

    private sealed class Closing(Closure closure, AgentRun run) : BlanketMeasure(closure, run, shareStopped: 1), IAttendance
    {
        public Diversion Divert(int person, int place) => Covers(place) && Reaches(person) ? closure.Instead : Diversion.None;

        protected override void Act(int day) => Run.Conditions.Add(closure, this);
    }
}
