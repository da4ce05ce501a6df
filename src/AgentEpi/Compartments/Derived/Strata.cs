using AgentEpi.Populations;

namespace AgentEpi.Compartments.Derived;

/// <summary>
/// A scenario's people, cut into classes whose members are alike in every way that the equations care about. One member can then
/// stand for each class, and a contact needs one look-up however many groupings there are.
/// </summary>
internal sealed class Strata
{
    private readonly int[] ofPerson;
    private List<int> examples = [];

    /// <param name="traits">Each gives a whole number for a person. People in one stratum agree in all.</param>
    public Strata(BitSet present, IEnumerable<Func<int, int>> traits)
    {
        ofPerson = new int[present.Length];
        for (var person = 0; person < ofPerson.Length; person++)
        {
            ofPerson[person] = present[person] ? 0 : -1;
        }

        foreach (var trait in traits)
        {
            Split(trait);
        }

        Sizes = CountOf(present);
    }

    public int Count => examples.Count;

    /// <summary>One person of each stratum.</summary>
    public IReadOnlyList<int> Examples => examples;

    public double[] Sizes { get; }

    /// <summary>−1 for someone who is not in the scenario.</summary>
    public int Of(int person) => ofPerson[person];

    /// <summary>How many of these people, all of whom are in the scenario, each stratum holds.</summary>
    public double[] CountOf(BitSet people)
    {
        var counts = new double[Count];
        foreach (var person in people.Rows())
        {
            counts[ofPerson[person]]++;
        }

        return counts;
    }

    private void Split(Func<int, int> trait)
    {
        Dictionary<(int Stratum, int Trait), int> numbers = [];
        examples = [];
        for (var person = 0; person < ofPerson.Length; person++)
        {
            if (ofPerson[person] >= 0)
            {
                var key = (ofPerson[person], trait(person));
                if (!numbers.TryGetValue(key, out ofPerson[person]))
                {
                    ofPerson[person] = numbers[key] = examples.Count;
                    examples.Add(person);
                }
            }
        }
    }
}
