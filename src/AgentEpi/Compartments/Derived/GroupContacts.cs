namespace AgentEpi.Compartments.Derived;

/// <summary>Sums over the sampled people of each group of their daily contacts with each group, weighted to stand for everyone.</summary>
internal sealed class GroupContacts(int groups)
{
    private readonly double[] people = new double[groups];
    private readonly Sums[] sums = new Sums[groups * groups];
    private readonly SortedDictionary<(int Group, (int, int) Circle), double> circles = [];

    public int Groups => groups;

    public void AddPerson(int group, double weight) => people[group] += weight;

    public ref Sums Between(int group, int other) => ref sums[(group * groups) + other];

    public void AddCircle(int group, (int, int) circle, double chances) =>
        circles[(group, circle)] = circles.GetValueOrDefault((group, circle)) + chances;

    public void Add(GroupContacts more)
    {
        for (var group = 0; group < groups; group++)
        {
            people[group] += more.people[group];
        }

        for (var pair = 0; pair < sums.Length; pair++)
        {
            sums[pair] = sums[pair].Plus(more.sums[pair], 1);
        }

        foreach (var ((group, circle), chances) in more.circles)
        {
            AddCircle(group, circle, chances);
        }
    }

    /// <summary>The same sums for the mean person of a group.</summary>
    public Sums PerPerson(int group, int other) => default(Sums).Plus(Between(group, other), people[group] > 0 ? 1 / people[group] : 0);

    /// <summary>The mean of <see cref="Saturation.Curve"/> over a group's circles, weighted by what each passes on.</summary>
    public double[] SaturationCurve(int group)
    {
        var own = circles.Where(each => each.Key.Group == group)
            .Select(each => (Curve: Saturation.Curve(each.Key.Circle), Weight: each.Value)).ToList();
        var total = own.Sum(circle => circle.Weight);
        return [.. Enumerable.Range(0, Saturation.Steps + 1)
            .Select(step => total > 0 ? own.Sum(circle => circle.Weight * circle.Curve[step]) / total : 1)];
    }

    /// <param name="ScaledMinutes">Minutes × the interventions' multipliers.</param>
    /// <param name="PassingChances">Chances of transmission over a whole infection, summed over contacts that are not close.</param>
    /// <param name="CloseChances">The same over close contacts.</param>
    internal record struct Sums(double Contacts, double Minutes, double ScaledMinutes, double PassingChances, double CloseChances)
    {
        public readonly Sums Plus(Sums more, double weight) => new(
            Contacts + (weight * more.Contacts),
            Minutes + (weight * more.Minutes),
            ScaledMinutes + (weight * more.ScaledMinutes),
            PassingChances + (weight * more.PassingChances),
            CloseChances + (weight * more.CloseChances));
    }
}
