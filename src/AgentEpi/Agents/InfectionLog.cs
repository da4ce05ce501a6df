using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>Who infected whom in one run, in order of time. Transients who share an id differ by the day on which they arrived.</summary>
internal sealed class InfectionLog(Population population, Travelers travelers)
{
    private readonly List<(Exposure Infection, ushort Day, ushort Arrival, ushort InfectorArrival)> entries = [];

    public void Add(ReadOnlySpan<Exposure> infections, int day)
    {
        foreach (var infection in infections.ToArray().Order())
        {
            entries.Add((infection, (ushort)day, (ushort)travelers.ArrivalDay(infection.Person),
                (ushort)travelers.ArrivalDay(infection.Infector)));
        }
    }

    public ResultTable ToTable() => new(
        "infections",
        ["day", "person_id", "infector_id", "place_id", "arrival_day", "infector_arrival_day"],
        entries.Select(entry => (Cell[])
        [
            entry.Day,
            population.People.Ids.Text(entry.Infection.Person),
            population.People.Ids.Text(entry.Infection.Infector),
            entry.Infection.Place < 0 ? "" : population.Places.Ids.Text(entry.Infection.Place),
            entry.Arrival,
            entry.InfectorArrival,
        ]));
}
