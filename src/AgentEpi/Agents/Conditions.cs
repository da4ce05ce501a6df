using AgentEpi.Agents.Interventions.Types;
using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>The rules in force on one day: who goes where, and what scales a contact. Measures add theirs in the morning.</summary>
internal sealed class Conditions(World world, int day) : IAttendance
{
    private readonly List<IAttendance> attendance = [];
    private readonly List<IMultiplier> multipliers = [];
    private readonly List<Closure> closures = [];
    private bool sendsHome;
    private ContactDay? contacts;

    /// <summary>Who meets whom. Asking for it fixes the day's rules of attendance.</summary>
    public ContactDay Contacts => contacts ??= Settle();

    /// <summary>The most by which any contact can be multiplied.</summary>
    public double GreatestMultiplier { get; private set; } = 1;

    /// <summary>Whether every contact goes ahead at its plain rate.</summary>
    public bool ArePlain => attendance.Count == 0 && multipliers.Count == 0;

    public BitSet[]? Affected =>
        attendance.TrueForAll(rule => rule.Affected is not null) ? [.. attendance.SelectMany(rule => rule.Affected!)] : null;

    /// <param name="diversion">What the rule does to the visits that it stops.</param>
    public void Add(IAttendance rule, Diversion diversion)
    {
        attendance.Add(rule);
        sendsHome |= diversion != Diversion.Nowhere;
    }

    public void Add(Closure closure, IAttendance rule)
    {
        closures.Add(closure);
        Add(rule, closure.Instead);
    }

    public void Add(IMultiplier multiplier)
    {
        multipliers.Add(multiplier);
        GreatestMultiplier *= multiplier.Greatest;
    }

    public Diversion Divert(int person, int place)
    {
        var strongest = Diversion.None;
        foreach (var rule in attendance)
        {
            strongest = (Diversion)Math.Max((int)strongest, (int)rule.Divert(person, place));
        }

        return strongest;
    }

    /// <summary>The product of all multipliers on a contact from an infectious person to a susceptible one.</summary>
    public double Multiplier(int infector, int person, int place)
    {
        var product = 1.0;
        foreach (var multiplier in multipliers)
        {
            product *= multiplier.Infectivity(infector, place) * multiplier.Susceptibility(person, place);
        }

        return product;
    }

    private ContactDay Settle()
    {
        var plan = closures.Exists(closure => closure.Instead == Diversion.SimilarPlace) ? Closure.DetoursUnder(closures, world) : null;
        var whereabouts = new Whereabouts(world.Population, day, attendance.Count > 0 ? this : null, plan?.Detours);
        return new(whereabouts, world.Rosters, sendsHome ? world.HomeRosters : null, plan?.Rosters);
    }
}
