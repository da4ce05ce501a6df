using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>One pair of people at one place on one day.</summary>
public sealed class Edge
{
    private Edge(string personA, string personB, string? placeId, double minutes) =>
        (PersonA, PersonB, PlaceId, Minutes) = (personA, personB, placeId, minutes);

    /// <summary>The id of whichever of the two comes first in the population.</summary>
    public string PersonA { get; }

    /// <summary>The other's id.</summary>
    public string PersonB { get; }

    /// <summary>Null for a contact that was given with no place.</summary>
    public string? PlaceId { get; }

    /// <summary>All the minutes that the two share a room there.</summary>
    public double Minutes { get; }

    /// <summary>Every contact of a day, once, with no intervention in force. They are found as they are read, and none is kept.</summary>
    /// <param name="day">Counted from 0, a Monday.</param>
    public static IEnumerable<Edge> On(Population population, int day)
    {
        ArgumentNullException.ThrowIfNull(population);
        ArgumentOutOfRangeException.ThrowIfNegative(day);
        var contacts = new ContactDay(new(population, day), new Rosters(population.Timetable, population.Rooms.Count));
        return Of(new Network(contacts), Enumerable.Range(0, population.PersonCount));
    }

    /// <summary>The contacts that these people have with people who come after them.</summary>
    internal static IEnumerable<Edge> Of(Network network, IEnumerable<int> people)
    {
        var (walker, ids, placeIds) = (network.NewWalker(), network.Population.People.Ids, network.Population.Places.Ids);
        var (place, placeId) = (-1, (string?)null);
        foreach (var person in people)
        {
            var id = ids.Text(person);
            foreach (var contact in network.Of(person, walker, person + 1).ToArray())
            {
                if (contact.Place != place)
                {
                    (place, placeId) = (contact.Place, contact.Place < 0 ? null : placeIds.Text(contact.Place));
                }

                yield return new(id, ids.Text(contact.Other), placeId, AsWritten(contact.Minutes));
            }
        }
    }

    /// <summary>Minutes are held in single precision; widening 0.1 as it is would give 0.10000000149.</summary>
    internal static double AsWritten(float minutes) =>
        float.IsInteger(minutes) || !Numbers.TryParse(minutes.ToString(System.Globalization.CultureInfo.InvariantCulture), out var written)
            ? minutes
            : written;
}
