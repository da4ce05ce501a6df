namespace AgentEpi.Compartments.CareHomes;

/// <summary>The rates, per person and day, at which staff or visitors leave the home and enter it.</summary>
internal readonly record struct Movement(double Leaving, double Entering)
{
    /// <summary>The share of them who are on site in the long run. NaN if nobody moves.</summary>
    public double ShareOnSite => Entering / (Entering + Leaving);
}
