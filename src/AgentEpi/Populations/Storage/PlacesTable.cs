using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads places.csv.</summary>
internal static class PlacesTable
{
    private const int MostGalleries = 10_000;
    private const double LargestSize = 1e15;

    private static readonly string[] Known =
        ["place_id", "type", "name", "longitude", "latitude", "tags", "room_capacity", "galleries", "size"];

    /// <summary>The places of a network whose contacts name none.</summary>
    public static (Places Places, IdIndex Ids) None()
    {
        var ids = new IdIndex("places.csv");
        return (new Places(new AttributeTable(0).Set("place_id", ids.ToColumn()).Set("type", CodedColumn.Of([]))), ids);
    }

    public static (Places Places, IdIndex Ids) Read(string path, InputFiles inputs)
    {
        using var table = inputs.Table(path, "place_id", "type");
        table.WarnOfHeaders(inputs, Known, keepsOthers: true);
        var ids = new IdIndex(table.Path);
        var columns = new ColumnCollector(table)
            .Ids("place_id", ids)
            .Texts("type", column => Spelling.Keyword(table.Text(column)))
            .Floats("longitude", -180, 180)
            .Floats("latitude", -90, 90)
            .Quantities("size", 0, LargestSize)
            .Counts("room_capacity", 1, Limits.People)
            .Counts("galleries", 1, MostGalleries);
        var (longitude, latitude) = (table.OptionalColumn("longitude"), table.OptionalColumn("latitude"));
        var (capacity, galleries) = (table.OptionalColumn("room_capacity"), table.OptionalColumn("galleries"));
        while (table.Read())
        {
            columns.AddRow();
            table.CheckPaired(longitude, latitude);
            if (table.OptionalText(capacity) is not null && table.OptionalText(galleries) is not null)
            {
                throw table.At(galleries).Error(
                    "give galleries or room_capacity, not both. Visitors roam between galleries, which never fill up.");
            }
        }

        return (new Places(columns.Build()), ids);
    }
}
