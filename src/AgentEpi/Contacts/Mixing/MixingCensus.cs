using System.Collections.Concurrent;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Contacts.Mixing;

/// <summary>A network's mixing matrices for one grouping: overall, for each type of place, and inside and outside some places.</summary>
internal sealed class MixingCensus
{
    public const string NoPlace = "no-place";

    private const int PeopleInBlock = 4096;

    private static readonly string[] Columns = ["group", "other_group", "people", "contacts_per_person", "hours_per_contact"];

    private readonly Network network;
    private readonly BitSet? selection;

    /// <param name="selection">The places that <see cref="Inside"/> covers; null for none.</param>
    public MixingCensus(
        Network network, Grouping grouping, BitSet? selection, int threads, IProgress<double>? progress = null,
            CancellationToken cancellation = default)
    {
        (this.network, Grouping, this.selection) = (network, grouping, selection);
        People = new int[grouping.Groups.Labels.Count];
        foreach (var person in network.Members)
        {
            People[grouping.Groups.Code(person)]++;
        }

        string[] types = [.. network.Population.Places.Types.Labels, NoPlace];
        foreach (var (layer, group, other, total) in Count(2 * types.Length, threads, progress, cancellation)
            .SelectMany(tally => tally.Cells))
        {
            ByPlaceType.TryAdd(types[layer / 2], new());
            ByPlaceType[types[layer / 2]].Add(group, other, total);
            (layer % 2 == 1 ? Inside : Outside).Add(group, other, total);
            Overall.Add(group, other, total);
        }
    }

    public Grouping Grouping { get; }

    /// <summary>The network's people in each group, which may be none.</summary>
    public int[] People { get; }

    public MixingMatrix Overall { get; } = new();

    /// <summary>The types at which anyone meets.</summary>
    public SortedDictionary<string, MixingMatrix> ByPlaceType { get; } = new(StringComparer.Ordinal);

    public MixingMatrix Inside { get; } = new();

    public MixingMatrix Outside { get; } = new();

    /// <summary>The groups that have any people in the network.</summary>
    public IEnumerable<int> Groups => Enumerable.Range(0, People.Length).Where(group => People[group] > 0);

    /// <summary>The overall matrix is written whole; the others only where groups meet.</summary>
    public void Write(StagedFolder folder)
    {
        using var table = new TableWriter(folder.NewFile("mixing.csv"), Columns);
        foreach (var (group, other) in Groups.SelectMany(_ => Groups, (group, other) => (group, other)))
        {
            WriteRow(table, Overall, group, other);
        }

        WriteParts(folder.NewFile("mixing_by_place_type.csv"), "place_type", ByPlaceType);
        if (selection is not null)
        {
            WriteParts(folder.NewFile("mixing_by_selection.csv"), "places", [new("inside", Inside), new("outside", Outside)]);
        }
    }

    private void WriteParts(string path, string column, IEnumerable<KeyValuePair<string, MixingMatrix>> parts)
    {
        using var table = new TableWriter(path, [column, .. Columns]);
        foreach (var (name, matrix) in parts)
        {
            foreach (var (group, other) in matrix.Pairs)
            {
                WriteRow(table.Cell(name), matrix, group, other);
            }
        }
    }

    private void WriteRow(TableWriter table, MixingMatrix matrix, int group, int other)
    {
        var (total, labels) = (matrix[group, other], Grouping.Groups.Labels);
        table.Cell(labels[group]).Cell(labels[other]).Cell(People[group])
            .Cell((double)total.Contacts / People[group]).Cell(total.Hours / Math.Max(1, total.Contacts)).EndRow();
    }

    private ConcurrentBag<MixingTally> Count(int layers, int threads, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (people, blocks, taken) = (network.Population.PersonCount, (network.Population.PersonCount / PeopleInBlock) + 1, 0);
        ConcurrentBag<MixingTally> tallies = [];
        Parallel.For(0, Math.Min(threads, blocks), new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, _ =>
        {
            var (tally, walker) = (new MixingTally(layers, People.Length), network.NewWalker());
            for (int block; (block = Interlocked.Increment(ref taken) - 1) < blocks;)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report((double)block / blocks);
                for (var person = block * PeopleInBlock; person < Math.Min(people, (block + 1) * PeopleInBlock); person++)
                {
                    Tally(person, network.Of(person, walker, person + 1), tally);
                }
            }

            tallies.Add(tally);
        });
        progress?.Report(1);
        return tallies;
    }

    /// <summary>A place's layer is twice its type, plus 1 inside the selection.</summary>
    private void Tally(int person, ReadOnlySpan<Contact> contacts, MixingTally tally)
    {
        var (groups, types) = (Grouping.Groups, network.Population.Places.Types);
        var (group, place, layer) = (groups.Code(person), int.MinValue, 0);
        foreach (var contact in contacts)
        {
            if (contact.Place != place)
            {
                place = contact.Place;
                layer = place < 0 ? 2 * types.Labels.Count : (2 * types.Code(place)) + (selection?[place] == true ? 1 : 0);
            }

            tally.Add(layer, group, groups.Code(contact.Other), contact.Minutes);
        }
    }
}
