using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>Counts one run's infections for each tagged place, and for the rest of each type of place.</summary>
internal sealed class PlaceTally
{
    private readonly Population population;
    private readonly BitSet tagged;
    private readonly Dictionary<int, long> inTagged = [];
    private readonly long[] inType;
    private long withNoPlace;

    public PlaceTally(World world)
    {
        population = world.Population;
        tagged = world.Shared("tagged places", () => population.Places.Tags.WhereText(tags => tags.Length > 0));
        inType = new long[population.Places.Types.Labels.Count];
    }

    public void Count(ReadOnlySpan<Exposure> infections)
    {
        foreach (var (_, _, place, _) in infections)
        {
            if (place < 0)
            {
                withNoPlace++;
            }
            else if (tagged[place])
            {
                inTagged[place] = inTagged.GetValueOrDefault(place) + 1;
            }
            else
            {
                inType[population.Places.Types.Code(place)]++;
            }
        }
    }

    public ResultTable ToTable()
    {
        var (types, ids) = (population.Places.Types, population.Places.Ids);
        List<Cell[]> rows =
        [
            .. tagged.Rows().Select(place => (Cell[])[types.Text(place), ids.Text(place), inTagged.GetValueOrDefault(place)]),
            .. types.Labels.Select((type, code) => (Cell[])[type, "", inType[code]]),
        ];
        if (population.Links is not null)
        {
            rows.Add(["no-place", "", withNoPlace]);
        }

        return new("infections_by_place", ["place_type", "place_id", "infections"],
            rows.OrderBy(row => row[0].Text, StringComparer.Ordinal));
    }
}
