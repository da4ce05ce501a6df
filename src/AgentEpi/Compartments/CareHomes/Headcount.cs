using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>The residents, staff, visitors or community on day 0. The first cases come on top of <paramref name="People"/>.</summary>
/// <param name="OnSite">For staff and visitors; null to start at the plan's movement equilibrium.</param>
internal readonly record struct Headcount(double People, double? OnSite, double Exposed, double Symptomatic)
{
    public double Seeded => Exposed + Symptomatic;

    public double Total => People + Seeded;

    /// <param name="name">The group's key, in the home and under <c>initial</c>.</param>
    /// <param name="fewest">The smallest size that the group may have.</param>
    public static Headcount Read(Setting home, string name, int fewest)
    {
        var people = home.Required(name).Integer(fewest, Limits.People);
        var initial = home["initial"]?[name]?.Allow("exposed", "symptomatic");
        return new(people, home[$"{name}_on_site"] is { IsEmpty: false } onSite ? onSite.Integer(0, people) : null, Cases("exposed"),
            Cases("symptomatic"));

        double Cases(string state) => initial?[state]?.Integer(0, Limits.People) ?? 0;
    }
}
