using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Collects daily contacts with no clock time, each once, and the places at which they happen.</summary>
internal sealed class NetworkBuilder
{
    public const string Home = "home";

    /// <summary>Contacts are kept in blocks, since a list that doubles would hold the largest networks twice.</summary>
    private const int BlockBits = 16;
    private const int InBlock = (1 << BlockBits) - 1;

    private readonly List<(int Person, int Other, int Place, float Minutes)[]> blocks = [];
    private readonly OrderedDictionary<(string? Id, string Type), bool> places = [];
    private int count;

    /// <summary>The number of a place. With no id, one place stands for all of its type.</summary>
    public int Place(string? id, string type)
    {
        places.TryAdd((id, type), true, out var place);
        return place;
    }

    /// <param name="place">−1 for none.</param>
    public void Add(int person, int other, int place, double minutes)
    {
        // A weighted contact may count for more than a day, which no one row of contacts.csv can hold.
        for (; minutes > 0; minutes -= TimeOfDay.MinutesInDay, count++)
        {
            if ((count & InBlock) == 0)
            {
                blocks.Add(count < Limits.Visits / 2
                    ? new (int, int, int, float)[InBlock + 1]
                    : throw new InputException($"The network has over {Numbers.Format(Limits.Visits / 2)} contacts, which is the limit."));
            }

            blocks[^1][count & InBlock] = (person, other, place, (float)Math.Min(minutes, TimeOfDay.MinutesInDay));
        }
    }

    /// <summary>Adds up the contacts of one pair at one place. The builder is empty afterward.</summary>
    /// <param name="path">The file that listed the contacts.</param>
    public Population Build(AttributeTable peopleTable, string path, InputFiles inputs)
    {
        if (count == 0)
        {
            throw new Location(path).Error("there is no contact in it, so nobody meets anybody.");
        }

        var (people, listed) = (new People(peopleTable), count);
        var links = AddUpRepeats(UnderBothPeople(people.Count));
        inputs.Count(path, listed - (links.Items.Length / 2), $"contacts added to another of the same pair and place");
        inputs.Count(path, Enumerable.Range(0, people.Count).Count(person => links[person].IsEmpty), $"people who meet nobody");
        if (!places.Keys.Any(place => place.Type is Home or "hotel"))
        {
            inputs.Warn(new Location(path), "no contact is at home, so isolation and quarantine will stop all of a person's contacts.");
        }

        var table = new Places(PlaceTable());
        return new(people, table, new ScheduleBuilder().Build(people, table, default)) { Links = links };
    }

    /// <summary>Both people's lists are sorted alike, so their sums are the same to the last bit.</summary>
    private static Grouped<Link> AddUpRepeats(Grouped<Link> links)
    {
        var (starts, kept) = (new int[links.Starts.Length], 0);
        Comparison<Link> order = (a, b) =>
            a.Other != b.Other ? a.Other - b.Other : a.Place != b.Place ? a.Place - b.Place : a.Minutes.CompareTo(b.Minutes);
        for (var person = 0; person < links.Owners; person++)
        {
            links[person].Sort(order);
            foreach (var link in links[person])
            {
                if (kept > starts[person] && links.Items[kept - 1] is var last && (last.Other, last.Place) == (link.Other, link.Place)
                    && last.Minutes + link.Minutes <= TimeOfDay.MinutesInDay)
                {
                    links.Items[kept - 1] = last with { Minutes = last.Minutes + link.Minutes };
                }
                else
                {
                    links.Items[kept++] = link;
                }
            }

            starts[person + 1] = kept;
        }

        return new(starts, kept == links.Items.Length ? links.Items : links.Items[..kept]);
    }

    private Grouped<Link> UnderBothPeople(int people)
    {
        var links = Grouped.By(
            people,
            2 * count,
            side => side % 2 == 0 ? At(side).Person : At(side).Other,
            side => new Link(side % 2 == 0 ? At(side).Other : At(side).Person, At(side).Place, At(side).Minutes, 0));
        blocks.Clear();
        count = 0;
        return links;

        (int Person, int Other, int Place, float Minutes) At(int side) => blocks[side >> (BlockBits + 1)][(side >> 1) & InBlock];
    }

    /// <summary>A location that serves several activities is one place for each, named for both.</summary>
    private AttributeTable PlaceTable()
    {
        var uses = places.Keys.CountBy(place => place.Id ?? place.Type).ToDictionary();
        string[] ids = [.. places.Keys.Select(place =>
            place.Id is null ? place.Type : uses[place.Id] == 1 ? place.Id : $"{place.Id} ({place.Type})")];
        return new AttributeTable(ids.Length)
            .Set("place_id", new IdColumn(ids, "", ids.Length))
            .Set("type", CodedColumn.Of(places.Keys.Select(place => place.Type)));
    }
}
