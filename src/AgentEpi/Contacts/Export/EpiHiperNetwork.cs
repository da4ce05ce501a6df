using System.Globalization;
using System.Text.Json.Nodes;
using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Contacts.Export;

/// <summary>
/// The network in EpiHiper's text format: a line of JSON, then each contact from both sides, sorted by target, in whole seconds.
/// EpiHiper's ids are numbers, so people and places go by their row from 1, and two tables lead back to their own ids.
/// </summary>
/// <param name="contacts">The network's contacts, each counted once.</param>
internal sealed class EpiHiperNetwork(Network network, long contacts) : EdgeFile(network)
{
    private const string Schemas = "https://github.com/NSSAC/EpiHiper-Schema/blob/master/schema/";
    private const string NoActivity = "other";

    private readonly List<string> activities = [.. network.Population.Places.Types.Labels.Union([NoActivity])];
    private int nodes;

    public override string Name => "epihiper/contactNetwork.txt";

    public override int RowsPerContact => 2;

    public override void Write(StagedFolder folder, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        // The file has no way to list a person who meets nobody, so its count of nodes leaves them out.
        var (walker, population) = (Network.NewWalker(), Network.Population);
        var connected = Network.Members.Where(person =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Network.Of(person, walker).Length > 0;
        }).ToList();
        nodes = connected.Count;
        Directory.CreateDirectory(folder.NewFile("epihiper"));
        WriteTraits(folder.NewFile("epihiper/personTraitDB.txt"), connected);
        WriteIds(folder.NewFile("epihiper/person_ids.csv"), ["pid", "person_id"], population.People.Ids, connected);
        WriteIds(folder.NewFile("epihiper/place_ids.csv"), ["lid", "place_id"], population.Places.Ids,
            Enumerable.Range(0, population.PlaceCount));
        base.Write(folder, progress, cancellation);
    }

    protected override long WriteRows(string path, IEnumerable<int> people)
    {
        using var file = Start(path, Header(), "targetPID,targetActivity,sourcePID,sourceActivity,duration,LID");
        var (walker, types, nowhere, rows) = (Network.NewWalker(), Network.Population.Places.Types, activities.IndexOf(NoActivity), 0L);
        Span<char> line = stackalloc char[128];
        foreach (var person in people)
        {
            foreach (var (other, place, minutes) in Network.Of(person, walker))
            {
                var (activity, seconds) = (1 + (place < 0 ? nowhere : types.Code(place)), (long)Math.Round(60.0 * minutes));
                line.TryWrite(CultureInfo.InvariantCulture, $"{person + 1},1:{activity},{other + 1},1:{activity},{seconds},{place + 1}\n",
                    out var length);
                file.Write(line[..length]);
                rows++;
            }
        }

        return rows;
    }

    private static StreamWriter Start(string path, JsonObject header, string columns)
    {
        var file = new StreamWriter(path, append: false, new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16);
        file.Write($"{header.ToJsonString()}\n{columns}\n");
        return file;
    }

    private static void WriteIds(string path, string[] header, Column ids, IEnumerable<int> rows)
    {
        using var table = new TableWriter(path, header);
        foreach (var row in rows)
        {
            table.Cell(row + 1).Cell(ids.Text(row)).EndRow();
        }
    }

    private JsonObject Header() => new()
    {
        ["epiHiperSchema"] = Schemas + "networkSchema.json",
        ["ann:label"] = $"Contacts of one day, from AgentEpi {Product.Version}",
        ["encoding"] = "text",
        ["accumulationTime"] = "24 hours",
        ["timeResolution"] = 86400,
        ["numberOfNodes"] = nodes,
        ["numberOfEdges"] = RowsPerContact * contacts,
        ["sizeofPID"] = 8,
        ["sizeofActivity"] = 4,
        ["activityEncoding"] = new JsonObject
        {
            ["id"] = "activityTrait",
            ["features"] = new JsonArray(new JsonObject
            {
                ["id"] = "activityType",
                ["default"] = NoActivity,
                ["enums"] = new JsonArray([.. activities.Select(activity => new JsonObject { ["id"] = activity })]),
            }),
        },
        ["sizeofEdgeTrait"] = 0,
        ["edgeTraitEncoding"] = new JsonObject { ["id"] = "edgeTrait", ["features"] = new JsonArray() },
        ["hasLocationIDField"] = true,
        ["hasActiveField"] = false,
        ["hasWeightField"] = false,
    };

    private void WriteTraits(string path, List<int> people)
    {
        static JsonObject Field(string name, string type) => new() { ["name"] = name, ["type"] = type };

        var header = new JsonObject
        {
            ["epiHiperSchema"] = Schemas + "csvDataResourceSchema.json",
            ["name"] = "people",
            ["profile"] = "tabular-data-resource",
            ["path"] = Path.GetFileName(path),
            ["schema"] = new JsonObject
            {
                ["fields"] = new JsonArray(Field("pid", "number"), Field("hid", "number"), Field("age", "integer")),
                ["primaryKey"] = new JsonArray("pid"),
            },
        };
        using var file = Start(path, header, "pid,hid,age");
        var everyone = Network.Population.People;
        foreach (var person in people)
        {
            var age = Numbers.Format(Math.Floor(everyone.Table.Number("age", person)));
            file.Write(string.Create(CultureInfo.InvariantCulture, $"{person + 1},{everyone.Parties(person) + 1},{age}\n"));
        }
    }
}
