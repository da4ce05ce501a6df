using AgentEpi.Sampling;

namespace AgentEpi.Populations.Scheduling;

/// <summary>A walk through a museum: a gallery at random, and again every 5 to 15 minutes (Parikh et al. 2013, supplement 1.2.5).</summary>
internal struct Roaming
{
    private const int LeastMinutes = 5;
    private const int MostMinutes = 15;

    private readonly int galleries;
    private readonly double lastGalleryChance;
    private readonly int end;
    private RandomStream random;

    /// <summary>The members of a party who arrive together walk together.</summary>
    /// <param name="galleries">
    /// 1 or more. A fraction adds a gallery that is entered less often, by just so much that two visitors meet with chance 1 / galleries.
    /// </param>
    public Roaming(RandomKey key, Booking booking, int party, double galleries)
    {
        random = key.With(party).With(booking.Place).With(booking.Start).With(booking.Pattern).Stream();
        (this.galleries, end, Until) = ((int)galleries, booking.UnwrappedEnd, booking.Start);
        var all = Math.Ceiling(galleries);
        lastGalleryChance = all == galleries ? 0 : (1 / all) - Math.Sqrt((all - 1) / all * ((1 / galleries) - (1 / all)));
    }

    public int Gallery { get; private set; }

    public int From { get; private set; }

    public int Until { get; private set; }

    public bool MoveNext()
    {
        (From, Until) = (Until, Math.Min(end, Until + random.Between(LeastMinutes, MostMinutes)));
        Gallery = lastGalleryChance > 0 && random.Chance(lastGalleryChance) ? galleries : random.Below(galleries);
        return From < end;
    }
}
