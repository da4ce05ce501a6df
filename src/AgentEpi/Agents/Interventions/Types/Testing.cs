using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary>
/// <c>test</c>: tests people on a schedule or when their symptoms begin. Other interventions act on the positive results.
/// </summary>
internal sealed class Testing : Intervention
{
    private readonly double[] chanceOfPositive;
    private readonly int? everyDays, capacity;
    private readonly int delayDays;

    public Testing(Setting setting, Disease disease)
        : base(setting, disease, "where", "on", "every_days", "sensitivity", "specificity", "delay", "daily_capacity")
    {
        setting.AtMostOneOf("on", "every_days");
        _ = setting["on"]?.Keyword("symptoms") ?? setting["every_days"]?.Text()
            ?? throw setting.Error("give \"on: symptoms\" or \"every_days\".");
        (everyDays, capacity, delayDays) = (setting["every_days"]?.Integer(1, Limits.Days), setting["daily_capacity"]?.Integer(0),
            ReadDays("delay", 0));
        chanceOfPositive = ReadByState(setting.Required("sensitivity"), disease, otherwise: 1 - (setting["specificity"]?.Share() ?? 1));
    }

    public override Phase Phase => Phase.Testing;

    public override void Check(AgentModel model)
    {
        base.Check(model);
        if (!model.Settings.Interventions.Any(other => other is CaseResponse { AnswersTests: true } or CustomIntervention))
        {
            model.World.Warn(Setting.Location, "nothing acts on these tests' results. Add an intervention with \"on: positive-test\".");
        }
    }

    public override Measure Start(AgentRun run) => new Laboratory(this, run);

    private sealed class Laboratory(Testing test, AgentRun run) : Measure(test, run)
    {
        private readonly Calendar<int> due = new(run.Model.Days);
        private readonly Calendar<(int Person, ushort LastDay)> results = new(run.Model.Days);
        private readonly List<int> queue = [];
        private readonly List<int> waiting = [];
        private bool hasBegun;

        public override void Update(int day, bool isOn)
        {
            queue.Clear();
            if (test.everyDays is { } every)
            {
                QueueScheduled(day, every, isOn);
            }
            else if (isOn)
            {
                queue.AddRange(Run.Health.Onsets.Where(person => Reaches(person) && Outings.Attends(person, today: null)));
            }

            Ration(queue, test.capacity, day);
            Ledger.Add(Cost.Tests, queue.Count);
            foreach (var person in queue)
            {
                Ledger.Touch(person);
                if (test.chanceOfPositive[Run.Health[person].State] is > 0 and var chance && Draw(person, day) < chance)
                {
                    Ledger.Add(Cost.Positives);
                    results.Add(day + test.delayDays, (person, Run.Health.LastDay(person)));
                }
            }

            foreach (var (person, lastDay) in results.Take(day))
            {
                if (day <= lastDay)
                {
                    Run.Measures.Positives.Add(person);
                }
            }
        }

        /// <summary>
        /// Turns are spread over the days. Someone whose turn falls on a day off is tested on their next day at the place.
        /// </summary>
        private void QueueScheduled(int day, int every, bool isOn)
        {
            if (isOn && !hasBegun)
            {
                hasBegun = true;
                foreach (var person in Outings.Visitors.And(Run.Model.World.People(test.Who)).And(Run.Model.Present).Rows())
                {
                    due.Add(day + (int)(Key.With(person).Uniform * every), person);
                }
            }

            var today = Run.Model.World.Population.PatternsOn(day);
            int[] turns = [.. waiting, .. due.Take(day)];
            waiting.Clear();
            foreach (var person in turns)
            {
                if (!Outings.Attends(person, today))
                {
                    waiting.Add(person);
                    continue;
                }

                due.Add(day + every, person);
                if (isOn && Run.Health.Attending[person] && Reaches(person) && !Run.Measures.IsConfined(person))
                {
                    queue.Add(person);
                }
            }
        }
    }
}
