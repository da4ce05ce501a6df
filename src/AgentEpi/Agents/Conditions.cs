using AgentEpi.Agents.Interventions;
using AgentEpi.Contacts;

namespace AgentEpi.Agents;

/// <summary>The rules in force on one day: who goes where, and what scales a contact. Measures add theirs each morning.</summary>
internal sealed class Conditions(World world) : IAttendance
{
    private readonly List<IAttendance> attendance = [];
    private readonly List<IMultiplier> multipliers = [];
    private readonly List<Closure> closures = [];

    public Whereabouts Whereabouts { get; private set; } = new(world.Population, 0);

    /// <summary>Set when anyone may be at home in place of a visit.</summary>
    public Rosters? HomeRosters { get; private set; }

    /// <summary>Set when anyone may be at a similar place.</summary>
    public Rosters? DetourRosters { get; private set; }

    public ContactDay Contacts => new(Whereabouts, world.Rosters, HomeRosters, DetourRosters);

    /// <summary>The most by which any contact can be multiplied.</summary>
    public double GreatestMultiplier { get; private set; } = 1;

    /// <summary>Whether every contact goes ahead at its plain rate, so that no place need be looked up.</summary>
    public bool ArePlain => attendance.Count == 0 && multipliers.Count == 0;

    public void Clear()
    {
        attendance.Clear();
        multipliers.Clear();
        closures.Clear();
        (HomeRosters, DetourRosters, GreatestMultiplier) = (null, null, 1);
    }

    /// <param name="diversion">What the rule does to the visits that it stops.</param>
    public void Add(IAttendance rule, Diversion diversion)
    {
        attendance.Add(rule);
        HomeRosters = diversion == Diversion.Nowhere ? HomeRosters : world.HomeRosters;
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

    /// <summary>Fixes the day's rules once all are added.</summary>
    public void Settle(int day)
    {
        var plan = closures.Exists(closure => closure.Instead == Diversion.SimilarPlace) ? Closure.DetoursUnder(closures, world) : null;
        (Whereabouts, DetourRosters) = (new(world.Population, day, attendance.Count > 0 ? this : null, plan?.Detours), plan?.Rosters);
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
}
