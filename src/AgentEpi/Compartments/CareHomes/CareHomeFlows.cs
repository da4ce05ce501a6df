using System.Runtime.CompilerServices;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>The compartments, flows and forces of infection of a care home and its town, after Nuño and others (2008).</summary>
internal sealed class CareHomeFlows
{
    private readonly FlowModel model;
    private readonly Force inside;
    private readonly Force outside;

    /// <summary>For each compartment: beta, times the infectivity of one of its people, after precautions and isolation.</summary>
    private readonly double[] weights;

    public CareHomeFlows(CareHomeSettings settings)
    {
        (Settings, model) = (settings, new(settings.Origin));
        (inside, outside) = (model.AddForce(), model.AddForce());
        var (staff, visitors, plan) = (settings.Staff, settings.Visitors, settings.Plan);
        var staffOnSite = staff.OnSite ?? Math.Round(staff.People * plan.Staff.ShareOnSite);
        var visitorsOnSite = plan.AllowsVisits || settings.Quirks.VisitorsLockedIn
            ? visitors.OnSite ?? Math.Round(visitors.People * plan.Visitors.ShareOnSite)
            : 0;

        // Those inside come first, then those outside, then the dead, so that each force sums one stretch of the state.
        Residents = Stages.AddTo(model, "residents", settings.Residents.People, settings.Residents);
        (Ward, IntensiveCare) = (model.Add("residents on a ward"), model.Add("residents in intensive care"));
        StaffOnSite = Stages.AddTo(model, "staff on site", staffOnSite);
        VisitorsOnSite = Stages.AddTo(model, "visitors on site", visitorsOnSite);
        StaffOffSite = Stages.AddTo(model, "staff off site", staff.People - staffOnSite, staff);
        VisitorsOffSite = Stages.AddTo(model, "visitors off site", visitors.People - visitorsOnSite, visitors);
        Community = Stages.AddTo(model, "community", settings.Community.People, settings.Community);
        Dead = model.Add("dead residents");

        (ResidentInfections, StaffInfections) = (model.AddCounter(), model.AddCounter());
        (VisitorInfections, CommunityInfections) = (model.AddCounter(), model.AddCounter());
        (Onsets, Admissions, Escalations) = (model.AddCounter(), model.AddCounter(), model.AddCounter());
        AddInfection(Residents, inside, ResidentInfections, Onsets);
        AddSevereIllness();
        AddCommuters(StaffOnSite, StaffOffSite, plan.Staff, StaffInfections);
        AddCommuters(VisitorsOnSite, VisitorsOffSite, settings.VisitorMovement, VisitorInfections);
        AddInfection(Community, outside, CommunityInfections);
        Table = model.Compile();
        weights = Weights();
    }

    public CareHomeSettings Settings { get; }

    public FlowTable Table { get; }

    public Stages Residents { get; }

    public Stages StaffOnSite { get; }

    public Stages StaffOffSite { get; }

    public Stages VisitorsOnSite { get; }

    public Stages VisitorsOffSite { get; }

    public Stages Community { get; }

    public Compartment Ward { get; }

    public Compartment IntensiveCare { get; }

    public Compartment Dead { get; }

    public Counter ResidentInfections { get; }

    public Counter StaffInfections { get; }

    public Counter VisitorInfections { get; }

    public Counter CommunityInfections { get; }

    /// <summary>Residents who have fallen ill. The next two count those who reached a ward and intensive care.</summary>
    public Counter Onsets { get; }

    public Counter Admissions { get; }

    public Counter Escalations { get; }

    /// <summary>Frozen visitors who may not come in can stay infected for ever, and R0 is defined only without them.</summary>
    public bool R0LeavesOutVisitors => Settings.Quirks.FrozenOutside && !Settings.Plan.AllowsVisits;

    /// <summary>The staff who are on site in the long run, without first cases.</summary>
    public double StaffAtEquilibrium => Settings.Staff.People * Settings.Plan.Staff.ShareOnSite;

    /// <summary>The same for visitors. Any who are locked in stay as they started.</summary>
    public double VisitorsAtEquilibrium => Settings.VisitorMovement.ShareOnSite is var share && double.IsNaN(share)
        ? Table.Initial[VisitorsOnSite.Susceptible.Index]
        : Settings.Visitors.People * share;

    /// <inheritdoc cref="ForceFunction"/>
    public void Forces(ReadOnlySpan<double> state, Span<double> forces)
    {
        var (firstOutside, end) = (StaffOffSite.Susceptible.Index, Dead.Index);
        forces[inside.Index] = MeanWeight(state[..firstOutside], weights.AsSpan(..firstOutside));
        forces[outside.Index] = MeanWeight(state[firstOutside..end], weights.AsSpan(firstOutside..end));
    }

    /// <summary>The spectral radius of the next-generation matrix, with staff and visitors at their movement equilibrium.</summary>
    public double R0()
    {
        var state = new double[Table.CompartmentCount];
        (Stages Group, double People)[] diseaseFree =
        [
            (Residents, Settings.Residents.People), (Community, Settings.Community.People),
            (StaffOnSite, StaffAtEquilibrium), (StaffOffSite, Settings.Staff.People - StaffAtEquilibrium),
            (VisitorsOnSite, VisitorsAtEquilibrium), (VisitorsOffSite, Settings.Visitors.People - VisitorsAtEquilibrium),
        ];
        foreach (var (group, people) in diseaseFree)
        {
            state[group.Susceptible.Index] = people;
        }

        return NextGeneration.R0(Table, Forces, state, R0LeavesOutVisitors ? VisitorsOffSite.Infected : null);
    }

    /// <summary>Whether nobody is infected or in hospital, so that people can only change places from now on.</summary>
    public bool IsOver(ReadOnlySpan<double> state)
    {
        var ill = state[Ward.Index] + state[IntensiveCare.Index];
        for (var index = 0; index < Table.Infected.Count; index++)
        {
            ill += state[Table.Infected[index].Index];
        }

        return ill == 0;
    }

    /// <summary>An upper bound on the rate, per person and day, at which any compartment is left.</summary>
    public double FastestExit()
    {
        double[] strongest = [weights.Max(), weights.Max()];
        return Table.Flows.ToArray().GroupBy(flow => flow.From).Max(exits => exits.Sum(flow => flow.PerPerson(strongest)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MeanWeight(ReadOnlySpan<double> sizes, ReadOnlySpan<double> weights)
    {
        var (people, weight) = (0.0, 0.0);
        for (var index = 0; index < sizes.Length; index++)
        {
            people += sizes[index];
            weight += sizes[index] * weights[index];
        }

        return people > 0 ? weight / people : 0;
    }

    /// <param name="exposedPace">This and the next multiply the rates at which those states end.</param>
    private void AddInfection(
        Stages group, Force force, Counter infections, Counter? onsets = null, double exposedPace = 1, double asymptomaticPace = 1)
    {
        var disease = Settings.Disease;
        model.Flow(group.Susceptible, group.Exposed, force, infections);
        model.Flow(group.Exposed, group.Symptomatic, perPerson: disease.SymptomaticShare * disease.Onset * exposedPace, onsets);
        model.Flow(group.Exposed, group.Asymptomatic, perPerson: (1 - disease.SymptomaticShare) * disease.Onset * exposedPace);
        model.Flow(group.Asymptomatic, group.Recovered, perPerson: disease.AsymptomaticRecovery * asymptomaticPace);
        model.Flow(group.Symptomatic, group.Recovered, perPerson: disease.SymptomaticRecovery);
    }

    private void AddSevereIllness()
    {
        var rates = Settings.Disease.Hospital;
        model.Flow(Residents.Symptomatic, Dead, perPerson: Settings.Disease.Death);
        model.Flow(Residents.Symptomatic, Ward, perPerson: rates.Admission, Admissions);
        model.Flow(Ward, IntensiveCare, perPerson: rates.Escalation, Escalations);
        model.Flow(Ward, Residents.Recovered, perPerson: rates.WardRecovery);
        model.Flow(Ward, Dead, perPerson: rates.WardDeath);
        model.Flow(IntensiveCare, Residents.Recovered, perPerson: rates.IcuRecovery);
        model.Flow(IntensiveCare, Dead, perPerson: rates.IcuDeath);
    }

    private void AddCommuters(Stages onSite, Stages offSite, Movement movement, Counter infections)
    {
        var plan = Settings.Plan;
        double[] entry = [1, plan.ExposedEntry, plan.AsymptomaticEntry, plan.SymptomaticEntry, 1];
        foreach (var (here, away, share) in onSite.All.Zip(offSite.All, entry))
        {
            model.Flow(here, away, perPerson: movement.Leaving);
            model.Flow(away, here, perPerson: movement.Entering * share);
        }

        var (exposedPace, asymptomaticPace) = Settings.Quirks.FrozenOutside ? (1 - plan.ExposedEntry, 1 - plan.AsymptomaticEntry) : (1, 1);
        AddInfection(onSite, inside, infections);
        AddInfection(offSite, outside, infections, onsets: null, exposedPace, asymptomaticPace);
    }

    private double[] Weights()
    {
        var (result, disease) = (new double[Table.CompartmentCount], Settings.Disease);
        var (ill, silent, atLarge) = (Settings.Plan.Symptomatic, Settings.Plan.Asymptomatic, 1 - Settings.Plan.Isolation);
        (Stages Group, double Ill, double Silent)[] shares =
        [
            (Residents, ill.Residents, silent.Residents * atLarge),
            (StaffOnSite, ill.OnSite, silent.OnSite * atLarge),
            (VisitorsOnSite, ill.OnSite, silent.OnSite * atLarge),
            (StaffOffSite, ill.OffSite, silent.OffSite),
            (VisitorsOffSite, ill.OffSite, silent.OffSite),
            Settings.Quirks.TownFollowsPlan ? (Community, ill.OffSite, silent.OffSite) : (Community, 1, 1),
        ];
        foreach (var share in shares)
        {
            result[share.Group.Exposed.Index] = Settings.Beta * share.Silent * disease.ExposedInfectivity;
            result[share.Group.Asymptomatic.Index] = Settings.Beta * share.Silent * disease.AsymptomaticInfectivity;
            result[share.Group.Symptomatic.Index] = Settings.Beta * share.Ill;
        }

        return result;
    }
}
