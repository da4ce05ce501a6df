using AgentEpi.Contacts;
using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>screen</c>: checks people once a day at the door of some places, and turns away those who do not pass.</summary>
internal sealed class Screening : Intervention
{
    private readonly double[] chanceOfPassing;
    private readonly Diversion instead;

    public Screening(Setting setting, Disease disease)
        : base(setting, disease, "where", "passing", "instead")
    {
        setting.Required("where");
        chanceOfPassing = ReadByState(setting.Required("passing"), disease, otherwise: 1);
        instead = setting["instead"]?.Keyword("home", "nowhere") == "nowhere" ? Diversion.Nowhere : Diversion.Confined;
    }

    public override Measure Start(AgentRun run) => new Door(this, run);

    private sealed class Door(Screening screening, AgentRun run) : Measure(screening, run)
    {
        private BitSet? visitors;

        public override void Update(int day, bool isOn)
        {
            if (!isOn)
            {
                return;
            }

            var (world, health) = (Run.Model.World, Run.Health);
            visitors ??= world.Shared($"screened {screening.Who} {screening.Where}", FindVisitors);
            var (today, turnedAway) = (world.Population.PatternsOn(day), new BitSet(visitors.Length));
            var doubtful = visitors.And(health.Attending);
            foreach (var person in (screening.chanceOfPassing[Disease.Susceptible] == 1 ? doubtful.Except(health.Susceptible) : doubtful)
                .Rows())
            {
                if (screening.chanceOfPassing[health[person].State] is < 1 and var chance && Draw(person, day) >= chance
                    && Reaches(person) && Outings.Attends(person, today))
                {
                    turnedAway[person] = true;
                    Ledger.Touch(person);
                    CountLostVisits(person, day, day);
                }
            }

            Run.Conditions.Add(new KeptAway(turnedAway, this, screening.instead), screening.instead);
        }

        /// <summary>Those who live in one of the places do not come through its door.</summary>
        private BitSet FindVisitors()
        {
            var population = Run.Model.World.Population;
            var selected = Outings.Visitors.And(Run.Model.World.People(screening.Who));
            return BitSet.Where(selected.Length, person =>
                selected[person] && (population.Homes[person] < 0 || !Covers(population.Rooms.PlaceOf[population.Homes[person]])));
        }
    }
}
