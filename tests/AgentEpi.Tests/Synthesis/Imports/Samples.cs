using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;

[assembly: System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Naming", "CA1716", Scope = "namespace", Target = "~N:AgentEpi.Tests.Synthesis.Imports",
        Justification = "Tests mirror the source folders.")]

namespace AgentEpi.Tests.Synthesis.Imports;

/// <summary>Invented files in other simulators' layouts, and what the tests of every import ask.</summary>
internal static class Samples
{
    /// <summary>
    /// 200 households of a worker, an adult at home and a pupil aged 7 or 8, with 2 schools and 5 workplaces. People 9000 on are in a
    /// nursing home (50), a prison (10), a dormitory (10) and barracks (10).
    /// </summary>
    public static string Fred(Scratch scratch, bool original)
    {
        var blank = original ? "" : "X";
        var homes = Enumerable.Range(0, 200).ToList();
        Write("households", "sp_id,stcotrbg,hh_income,latitude,longitude",
            homes.Select(home => $"{100 + home},01001020100{home % 2},{1000 * home},32.{400 + home},-86.{400 + (home * 7 % 100)}"));
        Write("people", $"sp_id,sp_hh_id,age,sex,race,{(original ? "sp_school_id,sp_work_id" : "school_id,work_id")}",
        [
            .. homes.Select(home => $"{1000 + home},{100 + home},40,{(original ? "2" : "F")},1,{blank},{700 + (home % 5)}"),
            .. homes.Select(home => $"{2000 + home},{100 + home},66,{(original ? "1" : "M")},1,{blank},{blank}"),
            .. homes.Select(home => $"{3000 + home},{100 + home},{7 + (home / 100)},{(original ? "1" : "M")},2,{600 + (home % 2)},{blank}"),
        ]);
        Write("schools", "sp_id,latitude,longitude", ["600,32.45,-86.45", "601,32.55,-86.45"]);
        Write("workplaces", "sp_id,latitude,longitude", Enumerable.Range(0, 5).Select(place => $"{700 + place},32.5{place},-86.45"));
        Write("gq", "sp_id,gq_type,stcotrbg,latitude,longitude", "NPCM".Select((type, at) =>
            $"{800 + at},{type},010010201000,32.5,-86.4{at}"));
        Write("gq_people", "sp_id,sp_gq_id,age,sex",
            Enumerable.Range(0, 80)
                .Select(at => $"{9000 + at},{800 + Math.Max(0, (at / 10) - 4)},{(at < 50 ? 85 : 20)},{(original ? "1" : "M")}"));
        return scratch["fred"];

        void Write(string name, string header, IEnumerable<string> rows) => scratch.Write(
            original ? $"fred/2010_ver1_01001_{(name is "schools" or "workplaces" ? "" : "synth_")}{name}.txt" : $"fred/{name}.txt",
            $"{header}\r\n{string.Join('\n', rows)}".Replace(',', original ? ',' : '\t'));
    }

    public static string[] Contacts(this Population population, int day = 0) => [.. Edge.On(population, day)
        .Select(edge => $"{string.Join(' ', ((string[])[edge.PersonA, edge.PersonB]).Order(StringComparer.Ordinal))} {edge.PlaceId} "
            + Numbers.Format(edge.Minutes))
        .Order(StringComparer.Ordinal)];

    public static int Person(this Population population, string id) => population.People.Ids.WhereText(text => text == id).Rows().Single();

    /// <summary>Reading the tables also refuses anyone who is in two places at once.</summary>
    public static void AssertSameContactsThroughTables(Population population)
    {
        using var scratch = new Scratch();
        PlainTables.Write(population, scratch.Folder);
        var read = PlainTables.Read(scratch.Folder, new InputFiles());
        Assert.NotEmpty(population.Contacts());
        Assert.Equal(Homes(population), Homes(read));
        Assert.All((int[])[0, 3, 6, 11], day => Assert.Equal(population.Contacts(day), read.Contacts(day)));

        static IEnumerable<(int, string)> Homes(Population town) =>
            town.Homes.Select(room => room < 0 ? default : (town.Rooms.PlaceOf[room], town.Rooms.Name(room)));
    }
}
