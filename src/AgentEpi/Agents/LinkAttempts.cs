using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>Makes the attempts of infectious people over contacts that have no clock time. Each is a room for two.</summary>
internal sealed class LinkAttempts(Grouped<Link> links, double transmissibility, BitSet susceptible, Conditions conditions)
{
    public void Make(ReadOnlySpan<Source> sources, int tier, RandomKey key, List<Exposure> exposures)
    {
        var whereabouts = conditions.Contacts.Whereabouts;
        foreach (var source in sources)
        {
            // Walk the contacts end to end, in units of expected attempts.
            var sourceKey = key.With(source.Identity);
            var random = sourceKey.Stream();
            var (rate, offset) = (transmissibility * source.Infectivity, random.Exponential());
            var own = links[source.Person];
            for (var index = 0; index < own.Length; index++)
            {
                var link = own[index];
                var expected = rate * link.Minutes;
                if (offset >= expected)
                {
                    offset -= expected;
                    continue;
                }

                if (susceptible[link.Other] && whereabouts.Keeps(source.Person, link) && whereabouts.Keeps(link.Other, link)
                    && FirstSuccess(offset, conditions.Multiplier(source.Person, link.Other, link.Place) - tier,
                    sourceKey.With(index)) is var success
                    && success < expected)
                {
                    // Such a contact is taken to be spread over the whole day.
                    exposures.Add(new(link.Other, source.Person, link.Place, (float)(success / expected * TimeOfDay.MinutesInDay)));
                }

                offset = random.Exponential();
            }
        }
    }

    /// <summary>Where the first attempt that passes lies, given the first attempt and the chance that each passes.</summary>
    private static double FirstSuccess(double firstAttempt, double chance, RandomKey key) =>
        chance <= 0 ? double.PositiveInfinity
        : key.Uniform < chance ? firstAttempt
        : firstAttempt + (key.Stream().Exponential() / chance);
}
