using AgentEpi.Results;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>One replicate of the care-home model, followed day by day.</summary>
internal sealed class CareHomeRun
{
    public const string Residents = "care-resident";
    public const string Staff = "care-staff";
    public const string Visitors = "care-visitor";
    public const string Community = "community";

    private const int OdeSamplesInDay = 10;

    private readonly CareHomeFlows flows;
    private readonly Group[] groups;
    private readonly int samplesInDay;
    private readonly Peak peak;
    private readonly RandomKey key;
    private Aftermath? aftermath;

    public CareHomeRun(CareHomeFlows flows, int days, RandomKey key)
    {
        var settings = flows.Settings;
        (this.flows, this.key) = (flows, key);
        groups =
        [
            new(Residents, settings.Residents, flows.ResidentInfections,
                [[.. flows.Residents.All, flows.Ward, flows.IntensiveCare, flows.Dead]]),
            new(Staff, settings.Staff, flows.StaffInfections, [[.. flows.StaffOnSite.All], [.. flows.StaffOffSite.All]]),
            new(Visitors, settings.Visitors, flows.VisitorInfections, [[.. flows.VisitorsOnSite.All], [.. flows.VisitorsOffSite.All]]),
            new(Community, settings.Community, flows.CommunityInfections, [[.. flows.Community.All]]),
        ];
        Course = settings.StepDays is { } stepDays
            ? new PoissonSimulation(flows.Table, flows.Forces, stepDays, key)
            : new OdeSolution(flows.Table, flows.Forces);
        samplesInDay = (int)Math.Round(1 / settings.StepDays ?? OdeSamplesInDay);
        peak = new(Course[flows.Residents.Symptomatic], samplesInDay, isSmooth: settings.StepDays is null);
        Daily = new(days, [Outcome.Everyone, .. groups.Select(group => group.Name)], StateNames);
    }

    public static IReadOnlyList<string> StateNames { get; } =
        ["susceptible", "exposed", "asymptomatic", "symptomatic", "recovered", "ward", "icu", "dead"];

    /// <summary>It stops where the infection is over.</summary>
    public ITrajectory Course { get; }

    public DailyCounts Daily { get; }

    /// <summary>Records the state at the start of a day, runs through that day, and records its infections.</summary>
    public void Live(int day, CancellationToken cancellation)
    {
        for (var index = 0; index < groups.Length; index++)
        {
            var row = Daily[day, index + 1];
            row[DailyCounts.NewInfections] = -Course[groups[index].Infections];
            foreach (var place in groups[index].Places)
            {
                for (var state = 0; state < place.Length; state++)
                {
                    row[DailyCounts.FirstState + state] += Course[place[state]];
                }
            }
        }

        Advance(day, cancellation);
        var everyone = Daily[day, 0];
        for (var index = 0; index < groups.Length; index++)
        {
            var row = Daily[day, index + 1];
            row[DailyCounts.NewInfections] = Math.Max(0, row[DailyCounts.NewInfections] + Course[groups[index].Infections]);
            for (var column = 0; column < row.Length; column++)
            {
                everyone[column] += row[column];
            }
        }
    }

    public IEnumerable<Outcome> Outcomes()
    {
        var infected = EverInfected(groups[0]);
        return
        [
            .. Common(0, groups),
            .. Common(1, groups[0]),
            new(Residents, "introduction", infected >= 1 ? 1 : 0),
            new(Residents, "outbreak", infected >= flows.Settings.OutbreakSize ? 1 : 0),
            new(Residents, "symptomatic", Course[flows.Onsets] + flows.Settings.Residents.Symptomatic),
            new(Residents, "recovered", Course[flows.Residents.Recovered]),
            new(Residents, "hospitalized", Course[flows.Admissions]),
            new(Residents, "icu", Course[flows.Escalations]),
            new(Residents, "deaths", Course[flows.Dead]),
            new(Residents, "peak_symptomatic", peak.Height),
            new(Residents, "peak_symptomatic_day", peak.Day),
            .. Common(2, groups[1]),
            new(Staff, "recovered_on_site", aftermath?.RecoveredOnSite ?? Course[flows.StaffOnSite.Recovered]),
            .. Common(3, groups[2]),
            .. Common(4, groups[3]),
        ];
    }

    private void Advance(int day, CancellationToken cancellation)
    {
        if (aftermath is null && flows.Settings.StepDays is { } stepDays && flows.IsOver(Course.State))
        {
            aftermath = new(flows, Course, stepDays, key.With("aftermath"));
        }

        if (aftermath is not null)
        {
            aftermath.AdvanceTo(day + 1, cancellation);
            return;
        }

        var (course, symptomatic) = (Course, flows.Residents.Symptomatic);
        for (var sample = 1.0; sample <= samplesInDay; sample++)
        {
            course.AdvanceTo(day + (sample / samplesInDay), cancellation);
            peak.Add(course[symptomatic]);
        }
    }

    /// <summary>Rounding must not take it past the people there are.</summary>
    private double EverInfected(Group group) => Math.Min(group.Headcount.Seeded + Course[group.Infections], group.Headcount.Total);

    private IEnumerable<Outcome> Common(int row, params Group[] parts)
    {
        var (name, disease, people) = (Daily.Groups[row], flows.Settings.Disease, parts.Sum(part => part.Headcount.Total));
        var infectious = Daily.Series(row, state => StateNames[state] switch
        {
            "exposed" => disease.ExposedInfectivity > 0,
            "asymptomatic" => disease.AsymptomaticInfectivity > 0,
            var other => other == "symptomatic",
        });
        return Outcome.Common(name, infectious, parts.Sum(part => Course[part.Infections]), parts.Sum(EverInfected), people, people)
            .Append(new(name, "seeded", parts.Sum(part => part.Headcount.Seeded)));
    }

    /// <param name="Places">For each place where its people can be, their compartments in the order of <see cref="StateNames"/>.</param>
    private sealed record Group(string Name, Headcount Headcount, Counter Infections, Compartment[][] Places);
}
