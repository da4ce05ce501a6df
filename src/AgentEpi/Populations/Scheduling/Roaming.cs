using AgentEpi.Sampling;

namespace AgentEpi.Populations.Scheduling;

/// <summary>A walk through a museum: a gallery at random, and again every 5 to 15 minutes (Parikh et al. 2013, supplement 1.2.5).</summary>
internal struct Roaming
{
    private const int LeastMinutes = 5;
    private const int MostMinutes = 15;

    private readonly int galleries;
    private readonly int end;
    private RandomStream random;

    /// <summary>The members of a party who arrive together walk together.</summary>
    public Roaming(RandomKey key, Booking booking, int party, int galleries)
    {
        random = key.With(party).With(booking.Place).With(booking.Start).With(booking.Pattern).Stream();
        (this.galleries, end, Until) = (galleries, booking.UnwrappedEnd, booking.Start);
    }

    public int Gallery { get; private set; }

    public int From { get; private set; }

    public int Until { get; private set; }

    public bool MoveNext()
    {
        (From, Until) = (Until, Math.Min(end, Until + random.Between(LeastMinutes, MostMinutes)));
        Gallery = random.Below(galleries);
        return From < end;
    }
}
