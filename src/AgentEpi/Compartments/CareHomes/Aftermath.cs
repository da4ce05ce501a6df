using AgentEpi.Sampling;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>
/// The rest of a Poisson run once the infection is over. The only figure still to change is the recovered staff on site. They move
/// independently of everyone else, so following them alone gives it the same distribution for a small part of the work.
/// </summary>
internal sealed class Aftermath
{
    private readonly PoissonSimulation shifts;
    private readonly Compartment onSite;
    private readonly double start;

    public Aftermath(CareHomeFlows flows, ITrajectory course, double stepDays, RandomKey key)
    {
        var (model, movement) = (new FlowModel(flows.Settings.Origin), flows.Settings.Plan.Staff);
        onSite = model.Add("recovered staff on site", course[flows.StaffOnSite.Recovered]);
        var offSite = model.Add("recovered staff off site", course[flows.StaffOffSite.Recovered]);
        model.Flow(onSite, offSite, perPerson: movement.Leaving);
        model.Flow(offSite, onSite, perPerson: movement.Entering);
        (shifts, start) = (new(model.Compile(), (_, _) => { }, stepDays, key), course.Time);
    }

    public double RecoveredOnSite => shifts[onSite];

    /// <param name="time">Counted from the start of the whole run.</param>
    public void AdvanceTo(double time, CancellationToken cancellation) => shifts.AdvanceTo(time - start, cancellation);
}
