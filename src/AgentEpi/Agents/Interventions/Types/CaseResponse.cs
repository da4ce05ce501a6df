using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary>An intervention that answers each new case, known by symptoms or a positive test, by keeping some people at home.</summary>
internal abstract class CaseResponse : Intervention
{
    private const string Symptoms = "symptoms";
    private const string PositiveTest = "positive-test";

    private readonly List<string> signs;
    private readonly int delayDays, confinedDays;
    private readonly double infectivity;

    protected CaseResponse(Setting setting, Disease disease, params string[] ownKeys)
        : base(setting, disease, ["where", "on", "delay", "for_days", "infectivity", .. ownKeys])
    {
        signs = [.. setting.Required("on").Items().Select(sign => sign.Keyword(Symptoms, PositiveTest))];
        (delayDays, confinedDays) = (ReadDays("delay", 0), setting.Required("for_days").Integer(1, Limits.Days));
        (infectivity, Cases) = (setting["infectivity"]?.Share() ?? 1, Selector.Read(setting["cases"]));
    }

    public bool AnswersTests => signs.Contains(PositiveTest);

    /// <summary>The cases that it answers.</summary>
    protected Selector Cases { get; }

    public override void Check(AgentModel model)
    {
        base.Check(model);
        model.World.People(Cases);
        if (signs.Contains(Symptoms) && !model.Disease.States.Any(state => state.IsSymptomatic))
        {
            model.World.Warn(Setting.Location, "it waits for symptoms, but no state of the disease is marked \"symptomatic: true\".");
        }

        if (signs.Contains(PositiveTest) && !model.Settings.Interventions.Any(other => other is Testing))
        {
            model.World.Warn(Setting.Location, "it waits for a positive test, but the scenario has no intervention of type \"test\".");
        }
    }

    protected abstract class Responding : Measure, IConfining
    {
        private readonly CaseResponse response;
        private readonly BitSet cases;
        private readonly Calendar<int> orders;
        private readonly RadixSorter sorter = new();
        private readonly List<int> found = [];

        protected Responding(CaseResponse response, AgentRun run)
            : base(response, run)
        {
            (this.response, cases, orders) = (response, run.Model.World.People(response.Cases), new(run.Model.Days));
            Confinement = new Confinement(this, response.infectivity);
        }

        public Confinement Confinement { get; }

        public override void Update(int day, bool isOn)
        {
            if (isOn)
            {
                found.Clear();
                found.AddRange((response.signs.Contains(Symptoms) ? Run.Health.Onsets : [])
                    .Union(response.signs.Contains(PositiveTest) ? Run.Measures.Positives : []).Where(person => cases[person]));
                Answer(found, day);
            }

            // In order of person, as their visits lie in memory.
            foreach (var person in sorter.Sorted(orders.Take(day), cases.Length))
            {
                if (Run.Health.Attending[person])
                {
                    Confinement.Add(person, day, response.confinedDays);
                }
            }

            Confinement.Apply(day);
        }

        /// <summary>Decides whom to <see cref="Order"/> home for today's cases.</summary>
        protected abstract void Answer(List<int> newCases, int day);

        /// <summary>Tells a person to stay at home after the delay. They do if they are selected and comply.</summary>
        protected void Order(int person, int day)
        {
            if (Reaches(person) && day + response.delayDays <= Run.Health.LastDay(person))
            {
                orders.Add(day + response.delayDays, person);
            }
        }
    }
}
