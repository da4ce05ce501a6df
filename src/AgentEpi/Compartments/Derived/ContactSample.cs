using System.Runtime.InteropServices;
using AgentEpi.Agents;
using AgentEpi.Contacts;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments.Derived;

/// <summary>
/// Measures how groups mix by walking the real contacts of their people: all of them in a small population, and a fixed random sample
/// of each group in a large one. The sample is the same under every intervention, so differences between them are not noise.
/// </summary>
internal sealed class ContactSample
{
    /// <summary>A contact is close, and part of a circle, when its chance of passing an infection on is at least this.</summary>
    private const double CloseChance = 0.01;

    private const double MinutesWalkedInGroup = 2e7;
    private const double BriefMinutes = 45;
    private const int MostBriefContacts = 200;
    private const int FewestInGroup = 200;
    private const int MostInGroup = 4000;

    /// <summary>The work is always cut into this many parts, so that sums do not depend on the number of threads.</summary>
    private const int Parts = 16;

    private readonly AgentModel model;
    private readonly Strata strata;
    private readonly IReadOnlyList<Approximation> approximations;
    private readonly Course course;
    private readonly List<(int Person, double Weight)> sample = [];

    public ContactSample(AgentModel model, Strata strata, IReadOnlyList<Approximation> approximations, Course course)
    {
        (this.model, this.strata, this.approximations, this.course) = (model, strata, approximations, course);
        var minutes = new double[strata.Count];
        foreach (var person in model.Present.Rows())
        {
            minutes[strata.Of(person)] += model.World.Rosters.SharedMinutes[person];
        }

        var chances = new double[strata.Count];
        foreach (var groups in approximations.Select(approximation => approximation.Groups))
        {
            var groupMinutes = groups.Sum(stratum => minutes[stratum]);
            foreach (var (stratum, group) in groups.OfStratum.Index())
            {
                var wanted = Math.Clamp(MinutesWalkedInGroup * groups.Sizes[group] / groupMinutes[group], FewestInGroup, MostInGroup);
                var even = wanted / groups.Sizes[group];

                // The few people with very many contacts would make a group's mean noisy, so they are sampled more often.
                var busyness = groupMinutes[group] > 0
                    ? minutes[stratum] / strata.Sizes[stratum] / (groupMinutes[group] / groups.Sizes[group])
                    : 1;
                chances[stratum] = Math.Min(1, Math.Max(chances[stratum], even * Math.Sqrt(Math.Max(1, busyness))));
            }
        }

        var key = RandomKey.FromSeed(0).With("mixing sample");
        sample.AddRange(model.Present.Rows().Where(person => key.With(person).Uniform < chances[strata.Of(person)])
            .Select(person => (person, 1 / chances[strata.Of(person)])));
    }

    /// <summary>The mean contacts over some days, for each approximation.</summary>
    /// <param name="conditions">Gives the multipliers in force.</param>
    public GroupContacts[] Measure(IReadOnlyList<ContactDay> days, Conditions conditions, int threads, CancellationToken cancellation)
    {
        var parts = new GroupContacts[Parts][];
        Parallel.For(0, Parts, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, part =>
        {
            var walk = new Walk(this, days, conditions);
            for (var index = part * sample.Count / Parts; index < (part + 1) * sample.Count / Parts; index++)
            {
                walk.Add(sample[index].Person, sample[index].Weight);
            }

            parts[part] = walk.Totals;
        });
        foreach (var (index, more) in parts.Skip(1).SelectMany(part => part.Index()))
        {
            parts[0][index].Add(more);
        }

        return parts[0];
    }

    private sealed class Walk(ContactSample owner, IReadOnlyList<ContactDay> days, Conditions conditions)
    {
        private readonly ContactWalker walker = new(owner.model.Present);
        private readonly Dictionary<(int Other, int Place), (int Days, double Minutes)> overDays = [];
        private readonly Dictionary<int, (double Chances, double Squares)> circles = [];
        private readonly GroupContacts.Sums[] withStratum = new GroupContacts.Sums[owner.strata.Count];
        private readonly List<int> strataMet = [];
        private int stride;
        private long briefSeen;

        public GroupContacts[] Totals { get; } = [.. owner.approximations.Select(approximation =>
            new GroupContacts(approximation.Groups.Count))];

        public void Add(int person, double weight)
        {
            foreach (var day in days)
            {
                var contacts = walker.Of(person, day);
                stride = 1 + (contacts.Length / MostBriefContacts);
                foreach (var (other, place, minutes) in contacts)
                {
                    if (days.Count == 1)
                    {
                        Meet(person, other, place, 1, minutes);
                    }
                    else
                    {
                        ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(overDays, (other, place), out _);
                        total = (total.Days + 1, total.Minutes + minutes);
                    }
                }
            }

            stride = 1 + (overDays.Count / MostBriefContacts);
            foreach (var ((other, place), (met, minutes)) in overDays)
            {
                Meet(person, other, place, (double)met / days.Count, minutes / days.Count);
            }

            foreach (var (approximation, totals) in owner.approximations.Zip(Totals))
            {
                AddToGroup(approximation, totals, approximation.Groups.OfStratum[owner.strata.Of(person)], weight);
            }

            strataMet.ForEach(stratum => withStratum[stratum] = default);
            strataMet.Clear();
            overDays.Clear();
            circles.Clear();
        }

        private void Meet(int person, int other, int place, double contacts, double minutes)
        {
            // A museum visitor has thousands of brief contacts, of which every so many can stand for the rest.
            var standsFor = minutes < BriefMinutes ? stride : 1;
            if (standsFor > 1 && briefSeen++ % stride != 0)
            {
                return;
            }

            var scaled = minutes * conditions.Multiplier(other, person, place);
            var chance = owner.course.ChanceOverWholeCourse(owner.model.Disease.Transmissibility * scaled);
            var stratum = owner.strata.Of(other);
            if (withStratum[stratum].Contacts == 0)
            {
                strataMet.Add(stratum);
            }

            var close = chance >= CloseChance;
            withStratum[stratum] = withStratum[stratum].Plus(new(contacts, minutes, scaled, close ? 0 : chance, close ? chance : 0),
                standsFor);
            if (close)
            {
                // Close contacts in one place are taken to know each other. One with no place is a circle of two.
                ref var circle = ref CollectionsMarshal.GetValueRefOrAddDefault(circles, place >= 0 ? place : ~other, out _);
                circle = (circle.Chances + (standsFor * chance), circle.Squares + (standsFor * chance * chance));
            }
        }

        private void AddToGroup(Approximation approximation, GroupContacts totals, int group, double weight)
        {
            totals.AddPerson(group, weight);
            foreach (var stratum in strataMet)
            {
                ref var sums = ref totals.Between(group, approximation.Groups.OfStratum[stratum]);
                sums = sums.Plus(withStratum[stratum], weight);
            }

            foreach (var (chances, squares) in approximation.IsCorrected ? circles.Values : Enumerable.Empty<(double, double)>())
            {
                totals.AddCircle(group, Saturation.CircleOf(chances, squares), weight * chances);
            }
        }
    }
}
