using AgentEpi.Reports;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Tests.Reports;

/// <summary>Sixty people who meet in a hall, under a study whose names try to break out of a page.</summary>
internal static class Village
{
    public const string Odd = "</script><b>x";

    public static string Write(Scratch scratch, string transmissibility = "2e-4", int replicates = 5)
    {
        var people = Enumerable.Range(0, 60).ToList();
        scratch.Write("village/people.csv", "person_id,age\n" + string.Concat(people.Select(person => $"{person},{person}\n")));
        scratch.Write("village/places.csv", $"place_id,type\nhall,{Odd}\n");
        scratch.Write("village/visits.csv", "person_id,place_id,start,end\n"
            + string.Concat(people.Select(person => $"{person},hall,09:00,11:00\n")));
        return scratch.Write("study.yaml", $$"""
            name: "{{Odd}}"
            population: village
            disease: { transmissibility: {{transmissibility}}, states: { ill: { days: 3, infectivity: 1, next: well }, well: {} } }
            days: 20
            replicates: {{replicates}}
            initial: [{ count: 4 }]
            groups: { "{{Odd}}": { age: { max: 29 } } }
            scenarios:
              open: {}
              "{{Odd}}": { interventions: [{ type: close, where: { place_id: hall }, start: { day: 1 }, days: 5, instead: home }] }
            """);
    }

    /// <summary>Runs a study and draws its report, in this process. Returns the folder.</summary>
    public static string Run(Scratch scratch, string study)
    {
        Study.Load(study).Run(scratch["out"]);
        Report.Write(scratch["out"]);
        return scratch["out"];
    }

    /// <summary>A column of a table that has no quoted cells, in the rows that hold all the given cells.</summary>
    public static double[] Column(string folder, string table, string column, params string[] cells)
    {
        var rows = File.ReadLines(Path.Combine(folder, $"{table}.csv")).Select(line => line.Split(',')).ToList();
        var wanted = cells.Select(cell => cell.Split('=', 2)).Select(cell => (Index: Array.IndexOf(rows[0], cell[0]), Value: cell[1]))
            .ToList();
        return
        [
            .. rows.Skip(1).Where(row => wanted.TrueForAll(cell => row[cell.Index] == cell.Value))
                .Select(row => double.Parse(row[Array.IndexOf(rows[0], column)], System.Globalization.CultureInfo.InvariantCulture)),
        ];
    }
}
