using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>A checked description of care homes, which can be added to any finished population. See docs/care-home-agents.md.</summary>
internal sealed record CareHomePlan
{
    private CareHomePlan(Setting setting, Region? region, InputFiles inputs, double scale, RandomKey key, Population? town)
    {
        setting.Allow(
            [.. CareHomeList.Keys, "bedroom_size", "day", "visitor_share", "staff_from", "visitors_from", "decay_km", "roster", "visits"]);
        (Location, Key) = (setting.Location, key);
        Homes = new CareHomeList(setting, region, inputs).Read(scale, key.With("sample"), town);
        BedroomSize = setting["bedroom_size"]?.Integer(1, 10_000) ?? 2;
        Day = Gathering.ReadAll(setting["day"]);
        VisitorShare = setting["visitor_share"]?.Share() ?? 0.2;
        StaffFrom = setting["staff_from"] is { } staff ? Selector.Read(staff) : null;
        VisitorsFrom = setting["visitors_from"] is { } visitors ? Selector.Read(visitors) : null;
        DecayMeters = 1000 * (setting["decay_km"]?.Positive(1e5) ?? 10);
        (Roster, Visits) = (new RosterRule(setting.Location).With(setting["roster"]), new VisitingRule().With(setting["visits"]));
        Homes.ForEach(Roster.Check);
    }

    public Location Location { get; }

    public RandomKey Key { get; }

    public List<CareHome> Homes { get; }

    public int BedroomSize { get; }

    public IReadOnlyList<Gathering> Day { get; }

    /// <summary>The share of residents who have a visitor.</summary>
    public double VisitorShare { get; }

    /// <summary>Null for the employed of working age.</summary>
    public Selector? StaffFrom { get; }

    /// <summary>Null for adults.</summary>
    public Selector? VisitorsFrom { get; }

    public double DecayMeters { get; }

    public RosterRule Roster { get; private init; }

    public VisitingRule Visits { get; private init; }

    /// <param name="region">Gives real homes their zones. Null for a population that has none.</param>
    /// <param name="town">A population whose own care homes, if it has any, are to be staffed too.</param>
    public static CareHomePlan Read(
        Setting setting, Region? region, InputFiles inputs, double scale, RandomKey key, Population? town = null) =>
        new(setting, region, inputs, scale, key, town);

    /// <summary>The same homes, residents, staff and visitors under a scenario's <c>roster</c> and <c>visits</c>.</summary>
    public CareHomePlan With(Setting? changes)
    {
        changes?.Allow("roster", "visits");
        var changed = this with { Roster = Roster.With(changes?["roster"]), Visits = Visits.With(changes?["visits"]) };
        Homes.ForEach(changed.Roster.Check);
        return changed;
    }

    /// <summary>
    /// A new population, with the residents, places and rooms after the town's own. Only staff and visitors have other visits than before.
    /// </summary>
    public Population AddTo(Population town, CancellationToken cancellation) => new CareHomeBuilder(this, town).Build(cancellation);
}
