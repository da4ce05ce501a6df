using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>vaccinate</c>: gives each day's doses to priority groups in turn, in random order within each. Nobody gets two.</summary>
internal sealed class Vaccination : Intervention
{
    private readonly DoseSupply supply;
    private readonly List<Selector> priority;
    private readonly int delayDays;
    private readonly double againstInfection, againstTransmission, againstSevere;

    public Vaccination(Setting setting, Disease disease, InputFiles inputs)
        : base(setting, disease, ["where", "priority", "delay", "efficacy", .. DoseSupply.Keys])
    {
        (supply, delayDays) = (new DoseSupply(setting, inputs), ReadDays("delay", 0));
        priority = [.. setting["priority"]?.Items().Select(Selector.Read) ?? [], Selector.Everything];
        var efficacy = setting.Required("efficacy").Allow("infection", "transmission", "severe");
        (againstInfection, againstTransmission) = (efficacy["infection"]?.Share() ?? 0, efficacy["transmission"]?.Share() ?? 0);
        againstSevere = efficacy["severe"]?.Share() ?? 0;
        var canBeSpared = disease.States.Where(state => !state.IsSevere).SelectMany(state => state.Next)
            .Any(branch => branch.Shares.DistinctBy(each => disease.States[each.State].IsSevere).Count() == 2);
        if (againstSevere > 0 && !canBeSpared)
        {
            throw efficacy.Required("severe").Error("the disease has no choice between a state marked \"severe: true\" and a milder one.");
        }
    }

    public override void Check(AgentModel model)
    {
        base.Check(model);
        priority.ForEach(group => model.World.People(group));
    }

    public override Measure Start(AgentRun run) => new Campaign(this, run);

    private sealed class Campaign : Measure, IMultiplier
    {
        private readonly Vaccination vaccine;
        private readonly BitSet selected;
        private readonly int selectedCount;
        private readonly BitSet isProtected;
        private readonly Calendar<int> onsets;
        private readonly Calendar<int> departures;
        private int[] queue = [];
        private int served, nextGroup;
        private RandomStream random;
        private double doses;

        public Campaign(Vaccination vaccine, AgentRun run)
            : base(vaccine, run)
        {
            (this.vaccine, selected) = (vaccine, Outings.Visitors.And(run.Model.World.People(vaccine.Who)).And(run.Model.Present));
            (selectedCount, isProtected, onsets, departures) = (selected.Count(), new(selected.Length), new(run.Model.Days),
                new(run.Model.Days));
            run.Health.SevereRisks.Add(person => isProtected[person] ? 1 - vaccine.againstSevere : 1);
        }

        public double Greatest => 1;

        public override void Update(int day, bool isOn)
        {
            foreach (var person in departures.Take(day))
            {
                isProtected[person] = Run.Measures.Vaccinated[person] = false;
            }

            // Whole doses that find nobody are not kept; a fraction of one is.
            for (doses = (doses % 1) + (isOn ? vaccine.supply.On(day, selectedCount) + 1e-9 : 0); doses >= 1
                && Next() is { } person; doses--)
            {
                Give(person, day);
            }

            foreach (var person in onsets.Take(day))
            {
                isProtected[person] = true;
            }

            Run.Conditions.Add(this);
        }

        public double Infectivity(int person, int place) => isProtected[person] ? 1 - vaccine.againstTransmission : 1;

        public double Susceptibility(int person, int place) => isProtected[person] ? 1 - vaccine.againstInfection : 1;

        private void Give(int person, int day)
        {
            var lastDay = Run.Health.LastDay(person);
            Run.Measures.Vaccinated[person] = true;
            Ledger.Add(Cost.People);
            Ledger.Add(Cost.Doses);
            departures.Add(lastDay + 1, person);
            if (day + vaccine.delayDays <= lastDay)
            {
                onsets.Add(day + vaccine.delayDays, person);
            }
        }

        /// <summary>The next person who accepts a dose. The queue is shuffled only as far as it is served.</summary>
        private int? Next()
        {
            while (served < queue.Length || OpenNextGroup())
            {
                var drawn = served + random.Below(queue.Length - served);
                var person = queue[drawn];
                queue[drawn] = queue[served++];
                if (Run.Health.Attending[person] && !Run.Measures.Vaccinated[person] && Reaches(person))
                {
                    return person;
                }
            }

            return null;
        }

        private bool OpenNextGroup()
        {
            for (; nextGroup < vaccine.priority.Count && served == queue.Length; nextGroup++)
            {
                var world = Run.Model.World;
                var members = vaccine.priority[..nextGroup]
                    .Aggregate(selected.And(world.People(vaccine.priority[nextGroup])), (rest, earlier) =>
                        rest.Except(world.People(earlier)));
                (queue, served, random) = ([.. members.Rows()], 0, Key.With(nextGroup).Stream());
            }

            return served < queue.Length;
        }
    }
}
