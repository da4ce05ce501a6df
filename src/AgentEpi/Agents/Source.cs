namespace AgentEpi.Agents;

/// <summary>Someone in an infectious state, up to and including the day <paramref name="Until"/>.</summary>
internal readonly record struct Source(int Person, ushort LastDay, ushort Until, double Infectivity)
{
    public long Identity => Status.Identity(Person, LastDay);
}
