using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Demography;

/// <summary>
/// Draws parties of visitors without replacement from a kind's totals: the householder first, and the others in relation to
/// them (Parikh et al. 2013, supplement 1.2.1 and 1.3.1).
/// </summary>
internal sealed class PartySynthesis
{
    private const int OldestParent = 60;

    private readonly TransientKind kind;
    private readonly (int Size, int Children)[] parties;
    private readonly Urn ages, maritalStates, incomes;
    private RandomStream random;

    private PartySynthesis(TransientKind kind, RandomKey key)
    {
        (this.kind, random) = (kind, key.Stream());
        parties = [.. Sizes(kind).Select(size => (size, 0))];
        random.Shuffle(parties.AsSpan());
        var families = Apportionment.Round(parties.Length * kind.ShareWithChildren);
        foreach (ref var party in parties.AsSpan())
        {
            party.Children = party.Size >= 2 && families-- > 0 ? Math.Max(1, party.Size - 2) : 0;
        }

        var adults = parties.Sum(party => party.Size - party.Children);
        var years = new int[Person.OldestAge + 1];
        foreach (var (band, total) in kind.Ages.Zip(Apportionment.Split(adults, [.. kind.Ages.Select(band => band.Share)])))
        {
            for (var adult = 0; adult < total; adult++)
            {
                years[random.Between(band.Min, band.Max)]++;
            }
        }

        (ages, maritalStates) = (new(years), new(Apportionment.Split(adults, kind.MaritalShares)));
        incomes = new(Apportionment.Split(parties.Length, [.. kind.IncomeBands.Select(band => band.Share)]));
    }

    /// <summary>Adds the parties of every kind to a roster that already holds the residents.</summary>
    public static void AddTransients(Roster roster, IReadOnlyList<TransientKind> kinds, RandomKey key)
    {
        var (levels, levelOf) = roster.IncomeLevels();
        var adults = Grouped.By(levels.Length, kinds.Count == 0 ? 0 : roster.Residents,
            person => roster.People[person].Age >= Person.AdultAge ? levelOf[roster.People[person].Household] : -1,
            person => roster.People[person].Occupation);

        // A sampled household may have no adult, and so may a whole level of income.
        int[] withAdults = [.. Enumerable.Range(0, levels.Length).Where(level => adults[level].Length > 0)];
        var incomes = Array.ConvertAll(withAdults, level => levels[level]);
        foreach (var (index, kind) in kinds.Index())
        {
            var synthesis = new PartySynthesis(kind, key.With(kind.Name));
            foreach (var (size, children) in synthesis.parties)
            {
                var (members, income) = (synthesis.Members(size, children), synthesis.Income());
                var occupations = incomes.Length == 0 ? [0] : adults[withAdults[Nearest(incomes, income)]];
                foreach (ref var adult in members.AsSpan(0, size - children))
                {
                    adult.Occupation = occupations[synthesis.random.Below(occupations.Length)];
                }

                roster.Add(new(0, 0, index + 1, income, -1, float.NaN, float.NaN), members);
            }
        }
    }

    private static int Nearest(int[] levels, int income)
    {
        var found = Array.BinarySearch(levels, income);
        var above = found < 0 ? ~found : found;
        return above == levels.Length || (above > 0 && income - levels[above - 1] < levels[above] - income) ? above - 1 : above;
    }

    /// <summary>Sizes in their shares that add up to the kind's people. Only the last party may be cut short.</summary>
    private static List<int> Sizes(TransientKind kind)
    {
        var meanSize = kind.PartySizes.Select((share, size) => share * size).Sum();
        var counts = kind.PartySizes.Select(share => (int)(share * kind.People / meanSize)).ToArray();
        var sizes = counts.SelectMany((count, size) => Enumerable.Repeat(size, count)).ToList();
        var left = kind.People - sizes.Sum();
        foreach (var size in Enumerable.Range(1, counts.Length - 1)
            .OrderBy(size => counts[size] - (kind.PartySizes[size] * kind.People / meanSize)))
        {
            if (left > 0)
            {
                sizes.Add(Math.Min(left, size));
                left -= sizes[^1];
            }
        }

        return sizes;
    }

    private Person[] Members(int size, int children)
    {
        var members = new Person[size];
        var age = (children > 0 ? ages.DrawBetween(Person.AdultAge + 2, OldestParent, ref random) : null) ?? ages.Draw(ref random);
        members[0] = new(0, (byte)age, random.Chance(0.5), (MaritalStatus)maritalStates.Draw(ref random));
        for (var adult = 1; adult < size - children; adult++)
        {
            members[adult] = (adult == 1 ? Spouse(members[0]) : null)
                ?? new(0, (byte)ages.Draw(ref random), random.Chance(0.5), (MaritalStatus)maritalStates.Draw(ref random));
        }

        foreach (ref var child in members.AsSpan(size - children))
        {
            child = new(0, (byte)random.Between(0, Math.Min(Person.AdultAge - 1, age - Person.AdultAge)), random.Chance(0.5),
                MaritalStatus.Unmarried);
        }

        return members;
    }

    private Person? Spouse(Person householder)
    {
        if (householder.MaritalStatus != MaritalStatus.Married || maritalStates.Left((int)MaritalStatus.Married) == 0
            || !random.Chance(kind.SpouseShare)
            || ages.DrawBetween(householder.Age - Person.SpouseGap, householder.Age + Person.SpouseGap, ref random) is not { } age)
        {
            return null;
        }

        maritalStates.Take((int)MaritalStatus.Married);
        return new(0, (byte)age, !householder.IsFemale, MaritalStatus.Married);
    }

    private int Income()
    {
        if (kind.IncomeBands.Length > 0)
        {
            var band = kind.IncomeBands[incomes.Draw(ref random)];
            var rounded = Household.RoundIncome(random.Between(band.Min, band.Max));
            return rounded >= band.Min && rounded <= band.Max ? rounded : band.Min;
        }

        // The mean is positive, so more than half of the draws are.
        double income;
        do
        {
            income = kind.NormalIncome.Mean + (kind.NormalIncome.Deviation * random.Normal());
        }
        while (income <= 0);
        return Household.RoundIncome(income);
    }
}
