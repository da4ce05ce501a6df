using AgentEpi.Files;

namespace AgentEpi.Synthesis.Census;

/// <summary>Gathers what is amiss in many areas into one warning for each control, which names the worst areas.</summary>
internal sealed class Findings
{
    private const int MostNamed = 3;

    private readonly OrderedDictionary<(Location Where, string Fault, string Rule), List<(double Size, string Case)>> found = [];

    public static string Figure(double count) => Numbers.Format(Math.Round(count, 1));

    public void Add(Location where, string fault, string rule, string instance, double size)
    {
        found.TryAdd((where, fault, rule), []);
        found[(where, fault, rule)].Add((size, instance));
    }

    public void Tell(InputFiles notes)
    {
        foreach (var ((where, fault, rule), cases) in found)
        {
            var worst = string.Join(", ", cases.OrderByDescending(each => each.Size).Take(MostNamed).Select(each => each.Case));
            notes.Warn(where, $"{fault} in {worst}{(cases.Count > MostNamed ? $" and {cases.Count - MostNamed} more" : "")}. {rule}");
        }
    }
}
