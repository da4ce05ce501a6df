using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>Where people really are on one day, once closures and other rules of attendance have had their say.</summary>
/// <param name="attendance">Null when everyone keeps to their plan.</param>
/// <param name="detours">Needed when <paramref name="attendance"/> can answer <see cref="Diversion.SimilarPlace"/>.</param>
internal sealed class Whereabouts(Population population, int day, IAttendance? attendance = null, Detours? detours = null)
{
    private readonly bool[] today = population.PatternsOn(day);
    private readonly BitSet[]? affected = attendance is null ? [] : attendance.Affected;

    public Population Population => population;

    public int RoomCount => detours?.RoomCount ?? population.Rooms.Count;

    /// <summary>Whether any rule of attendance is in force.</summary>
    public bool IsRestricted => attendance is not null;

    public bool IsToday(ushort pattern) => today[pattern];

    /// <summary>False for most people when only cases and their contacts are kept at home, and far quicker than asking the rules.</summary>
    public bool MayBeDiverted(int person)
    {
        if (affected is null)
        {
            return true;
        }

        var found = false;
        foreach (var people in affected)
        {
            found |= people[person];
        }

        return found;
    }

    public int PlaceOf(int room) => room < population.Rooms.Count ? population.Rooms.PlaceOf[room] : detours!.PlaceOfAddedRoom(room);

    /// <summary>Whether a planned visit to a room goes ahead. Someone who is sent home from their own home stays there.</summary>
    public bool Keeps(int person, int room, int place) => Divert(person, place) switch
    {
        Diversion.None => true,
        Diversion.Confined or Diversion.Home => room == population.Homes[person],
        _ => false,
    };

    /// <summary>Whether a person takes part in a contact with no clock time. Someone confined keeps those in a home or hotel.</summary>
    public bool Keeps(int person, Link link) => today[link.Pattern] && Divert(person, link.Place) switch
    {
        Diversion.None => true,
        Diversion.Confined => link.Place >= 0 && population.Places.IsLodging(link.Place),
        _ => false,
    };

    /// <summary>
    /// Adds to a list those of a person's stays that overlap the minutes from <paramref name="start"/> up to <paramref name="end"/>.
    /// </summary>
    public void Collect(int person, int start, int end, List<Stay> stays)
    {
        var timetable = population.Timetable;
        for (var index = timetable.First(person); index < timetable.First(person + 1) && timetable.Visits[index].Start < end; index++)
        {
            var visit = timetable.Visits[index];
            if (visit.End <= start || !today[timetable.PatternOf(index)])
            {
                continue;
            }

            var diversion = MayBeDiverted(person) ? attendance!.Divert(person, PlaceOf(visit.Room)) : Diversion.None;
            if (diversion == Diversion.None
                || (diversion is Diversion.Confined or Diversion.Home && visit.Room == population.Homes[person]))
            {
                stays.Add(new(visit, StayReason.Planned, index));
            }
            else if (diversion is Diversion.Confined or Diversion.Home)
            {
                GoHome(person, visit, stays);
            }
        }

        foreach (var detour in detours is null ? [] : detours.Of(person))
        {
            if (detour.Visit.MinutesSharedWith(start, end) > 0 && today[detour.Pattern] && IsDisplaced(person, detour.Closed)
                && (detour.AlsoClosed < 0 || IsDisplaced(person, detour.AlsoClosed)))
            {
                Follow(person, detour.Visit, stays);
            }
        }
    }

    private Diversion Divert(int person, int place) => MayBeDiverted(person) ? attendance!.Divert(person, place) : Diversion.None;

    private bool IsDisplaced(int person, int place) => attendance!.Divert(person, place) == Diversion.SimilarPlace;

    private void Follow(int person, Visit visit, List<Stay> stays)
    {
        var diversion = visit.Room < 0 ? Diversion.Home : attendance!.Divert(person, PlaceOf(visit.Room));
        if (diversion == Diversion.None)
        {
            stays.Add(new(visit, visit.Room == population.Homes[person] ? StayReason.SentHome : StayReason.Detour));
        }
        else if (diversion is Diversion.Confined or Diversion.Home)
        {
            GoHome(person, visit, stays);
        }
    }

    /// <summary>Someone with no home, or whose home is closed to them, meets nobody.</summary>
    private void GoHome(int person, Visit visit, List<Stay> stays)
    {
        var home = population.Homes[person];
        if (home >= 0 && Keeps(person, home, PlaceOf(home)))
        {
            stays.Add(new(visit with { Room = home }, StayReason.SentHome));
        }
    }
}
