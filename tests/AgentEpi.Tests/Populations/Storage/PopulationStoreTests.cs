using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Populations.Storage;
using AgentEpi.Sampling;

namespace AgentEpi.Tests.Populations.Storage;

public sealed class PopulationStoreTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Population population;
    private readonly byte[] stored;

    public PopulationStoreTests()
    {
        population = PlainTables.Read(SampleTables.Write(scratch), new InputFiles());
        stored = Store(population);
    }

    [Fact]
    public void A_stored_population_reads_back_whole_and_stores_to_the_same_bytes()
    {
        Assert.Equal(SampleTables.Describe(population), SampleTables.Describe(Load(stored)));
        Assert.Equal(stored, Store(Load(stored)));
    }

    [Fact]
    public void Numbered_ids_wide_columns_and_warnings_are_stored()
    {
        const int Count = 70_000;
        var people = new People(new AttributeTable(Count)
            .Set("person_id", new IdColumn(["first"], "p", Count))
            .Set("street", CodedColumn.Of(Enumerable.Range(0, Count).Select(person => $"s{person % 300}")))
            .Set("phone", CodedColumn.Of(Enumerable.Range(0, Count).Select(person => $"t{person}")))
            .Set("weight", new NumberColumn<double>([.. Enumerable.Range(0, Count).Select(person => person / 3.0)])));
        var schedule = new ScheduleBuilder().Build(people, population.Places, RandomKey.FromSeed(1));
        var city = new Population(people, population.Places, schedule) { Warnings = ["Too few beds."] };
        var loaded = Load(Store(city));
        Assert.True(SampleTables.Describe(city).SequenceEqual(SampleTables.Describe(loaded)));
        Assert.Equal(["Too few beds."], loaded.Warnings);
        Assert.Null(loaded.Links);
    }

    [Fact]
    public void A_file_that_is_cut_short_or_has_a_flipped_bit_is_refused()
    {
        for (var at = 0; at < stored.Length; at += at < 40 ? 1 : 13)
        {
            Assert.Contains("cut short or damaged", SampleTables.Refusal(() => Load(stored[..at])));
            Assert.Contains(
                "stored population", SampleTables.Refusal(() => Load([.. stored[..at], (byte)(stored[at] ^ 4), .. stored[(at + 1)..]])));
        }
    }

    [Fact]
    public void A_newer_format_another_file_and_no_file_are_named()
    {
        stored["AgentEpi population\n".Length] = PopulationStore.Format + 1;
        Assert.Contains("Upgrade AgentEpi", SampleTables.Refusal(() => Load(stored)));
        Assert.Contains("not a stored population", SampleTables.Refusal(() => PopulationStore.Read(scratch["tables/people.csv"])));
        Assert.Contains("cannot be read", SampleTables.Refusal(() => PopulationStore.Read(scratch["absent.bin"])));
    }

    public void Dispose() => scratch.Dispose();

    private byte[] Store(Population whole)
    {
        PopulationStore.Write(whole, scratch[PopulationStore.FileName]);
        return File.ReadAllBytes(scratch[PopulationStore.FileName]);
    }

    private Population Load(byte[] bytes)
    {
        File.WriteAllBytes(scratch["copy.bin"], bytes);
        return PopulationStore.Read(scratch["copy.bin"]);
    }
}
