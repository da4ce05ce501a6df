using AgentEpi.Contacts;
using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>cut-attendance</c>: lets only a share of people come to some places, as with remote work or a cap on visitors.</summary>
internal sealed class ReducedAttendance : Intervention
{
    private readonly double share;
    private readonly bool samePeople;
    private readonly Diversion instead;

    public ReducedAttendance(Setting setting, Disease disease)
        : base(setting, disease, "where", "share", "same_people", "instead")
    {
        setting.Required("where");
        (share, samePeople) = (setting.Required("share").Share(), setting["same_people"]?.Flag() ?? false);
        instead = setting["instead"]?.Keyword("home", "nowhere") == "nowhere" ? Diversion.Nowhere : Diversion.Confined;
    }

    public override bool IsBlanket => true;

    public override Measure Start(AgentRun run) => new Cutting(this, run);

    private sealed class Cutting(ReducedAttendance cut, AgentRun run) : BlanketMeasure(cut, run, shareStopped: 1 - cut.share)
    {
        protected override void Act(int day) => Run.Conditions.Add(new Rule(cut, this, cut.samePeople ? 0 : day), cut.instead);
    }

    private sealed class Rule(ReducedAttendance cut, Measure measure, int drawDay) : IAttendance
    {
        public Diversion Divert(int person, int place) =>
            measure.Covers(place) && measure.Reaches(person) && measure.Draw(person, drawDay) >= cut.share ? cut.instead : Diversion.None;
    }
}
