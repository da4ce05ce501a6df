using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Adds a plan's homes to a town: buildings and residents, then the staff's shifts, then the visits.</summary>
internal sealed class CareHomeBuilder(CareHomePlan plan, Population town)
{
    private const int Day = TimeOfDay.MinutesInDay;

    // All assumed.
    private const int TravelMinutes = 20;
    private const int HandoverMinutes = 15;
    private const int BreakMinutes = 30;
    private const double WomenShare = 0.65;
    private const int YoungestResident = 65;
    private const int HalfAgeRange = 17;

    private readonly Annex annex = new(town);
    private readonly NewRows people = new(town.People.Table, "person_id");
    private readonly NewRows places = new(town.Places.Table, "place_id");
    private readonly InputFiles notes = new();
    private readonly List<int> bedrooms = [];
    private readonly Dictionary<int, int> quarters = [];
    private readonly int lastHousehold = LastHousehold(town.People.Table["household_id"]);

    private ShiftPattern Pattern => plan.Roster.Pattern;

    public Population Build(CancellationToken cancellation)
    {
        if (town.People.Table["role"]?.WhereText(role => role is People.CareStaff or People.CareVisitor).Count() > 0)
        {
            throw plan.Location.Error("the population has care staff already, as its column \"role\" shows. Leave \"care_homes\" out.");
        }

        var recruitment = new Recruitment(town, plan, notes);
        var homes = recruitment.Locate(plan.Homes);
        var (staff, visitors) = (recruitment.Staff(homes), recruitment.Visitors(homes));
        var roster = new StaffRoster(plan.Roster, homes, staff, plan.Key.With("two homes"), notes);
        var duties = roster.Duties.ToLookup(duty => duty.Home);
        foreach (var (index, home) in homes.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var building = new Building(home, plan, annex, home.Place < 0 ? AddPlace(home, Places.CareHome) : home.Place);
            AddQuarters(home, staff[index]);
            if (home.Place < 0)
            {
                AddResidents(home, building);
            }
            else
            {
                Rehouse(home, building);
            }

            AddRounds(home, building, duties[index], roster);
            AddVisitors(home, building, visitors[index]);
        }

        foreach (var duty in roster.Duties.DistinctBy(duty => duty.Person))
        {
            cancellation.ThrowIfCancellationRequested();
            AddTimeOff(duty.Person, (duty.BlockStart * Day) + roster.StartOf(duty));
        }

        return new(new People(people.ToTable()), new Places(places.ToTable()), annex.ToSchedule(bedrooms))
        {
            Links = town.Links is { } links ? links with { Starts = [.. links.Starts, .. bedrooms.Select(_ => links.Items.Length)] } : null,
            ChoiceRules = town.ChoiceRules,
            Details = new Dictionary<string, AttributeTable>(town.Details) { [Population.RosterTable] = roster.ToTable(town.People.Ids) },
            Warnings = [.. town.Warnings, .. notes.Warnings],
        };
    }

    private static int LastHousehold(Column? households) => Enumerable.Range(0, households?.Count ?? 0)
        .Select(person => households!.Number(person) is > 0 and < Limits.People and var number ? (int)number : 0).DefaultIfEmpty().Max();

    /// <summary>Its size is 0, so that nobody is sent there when a similar place closes.</summary>
    private int AddPlace(CareHome home, string type)
    {
        var place = places.Add(
            ("type", type), ("name", home.Name), ("zone", home.Zone),
            ("longitude", Numbers.Format(home.Position.Longitude)), ("latitude", Numbers.Format(home.Position.Latitude)));
        places.Set(place, "size", "0");
        places.Set(place, People.CareHomeColumn, home.Id);
        return place;
    }

    private void GiveRole(int person, string role, CareHome home)
    {
        people.Set(person, "role", role);
        people.Set(person, People.CareHomeColumn, home.Id);
    }

    /// <summary>
    /// A place apart, so that a block is still so many shifts. It is there under every roster, so that numbers stay the same.
    /// </summary>
    private void AddQuarters(CareHome home, int[] staff)
    {
        var rooms = annex.AddRooms(AddPlace(home, "staff-quarters"), staff.Select((_, index) => $"room {index + 1}"));
        foreach (var (index, person) in staff.Index())
        {
            GiveRole(person, People.CareStaff, home);
            quarters[person] = rooms[$"room {index + 1}"];
        }
    }

    /// <summary>Those who share a bedroom are a household.</summary>
    private void AddResidents(CareHome home, Building building)
    {
        var (random, household) = (plan.Key.With("residents").With(home.Id).Stream(), 0);
        for (var resident = 0; resident < home.Residents; resident++)
        {
            household = bedrooms is [.., var last] && last == building.Bedroom(resident) ? household : lastHousehold + bedrooms.Count + 1;
            var age = YoungestResident + random.Between(0, HalfAgeRange) + random.Between(0, HalfAgeRange);
            var person = people.Add(
                ("kind", People.Resident), ("household_id", Numbers.Format(household)), ("age", Numbers.Format(age)),
                ("sex", random.Chance(WomenShare) ? "female" : "male"), ("zone", home.Zone), ("employment", "not-employed"));
            GiveRole(person, People.CareResident, home);
            people.Set(person, "wing", Building.WingName(building.WingOf(resident)));
            bedrooms.Add(building.Bedroom(resident));
            AddAll(person, building.With(resident, 0, Day), DayPattern.EveryDay);
        }
    }

    /// <summary>The residents of a home that the town has already take the plan's wings, bedrooms and day.</summary>
    private void Rehouse(CareHome home, Building building)
    {
        places.Set(home.Place, People.CareHomeColumn, home.Id);
        Dictionary<int, int> firstIn = [];
        foreach (var (resident, person) in home.Occupants.Index())
        {
            firstIn.TryAdd(building.Bedroom(resident), person);
            GiveRole(person, People.CareResident, home);
            people.Set(person, "wing", Building.WingName(building.WingOf(resident)));
            if (town.People.Table["household_id"] is not null)
            {
                people.Set(person, "household_id", $"{home.Id}-with-{town.People.Ids.Text(firstIn[building.Bedroom(resident)])}");
            }

            AddAll(person, building.With(resident, 0, Day), DayPattern.EveryDay);
        }
    }

    /// <summary>A shift is a handover and then one resident after another, wherever each is, with a break halfway.</summary>
    private void AddRounds(CareHome home, Building building, IEnumerable<Duty> duties, StaffRoster roster)
    {
        foreach (var crew in duties.GroupBy(duty => (duty.Shift, duty.Wing)))
        {
            var round = building.Round(crew.Key.Wing, plan.Key.With("rounds").With(home.Id).With(crew.Key.Shift));
            var (staffRoom, attended) = (building.StaffRoom(crew.Key.Wing), 0);
            foreach (var (line, duty) in crew.Index())
            {
                // Breaks are taken in four turns, so that the floor is not left empty.
                var start = roster.StartOf(duty);
                var rest = start + (Pattern.ShiftMinutes / 2) + (((line % 4) - 2) * BreakMinutes);
                AddAll(
                    duty.Person,
                    [
                        new(staffRoom, (ushort)start, (ushort)(start + HandoverMinutes)),
                        .. Attend(start + HandoverMinutes, rest),
                        new(staffRoom, (ushort)rest, (ushort)(rest + BreakMinutes)),
                        .. Attend(rest + BreakMinutes, start + Pattern.ShiftMinutes),
                    ],
                    duty.Days);
            }

            IEnumerable<Visit> Attend(int start, int end) => Enumerable.Range(0, ((end - start - 1) / plan.Roster.RoundMinutes) + 1)
                .Select(turn => start + (turn * plan.Roster.RoundMinutes))
                .SelectMany(from => building.With(round[attended++ % round.Length], from, Math.Min(end, from + plan.Roster.RoundMinutes)));
        }
    }

    /// <summary>Staff give up their old job for time at home, and keep what else of their old days fits around their shifts.</summary>
    /// <param name="blockStart">The minute of the cycle at which their first shift starts.</param>
    private void AddTimeOff(int person, int blockStart)
    {
        var home = town.Homes[person];
        var diary = new Diary(
            town, person, Pattern.CycleDays, room => town.Places.Types.Text(town.Rooms.PlaceOf[room]) is "work" or "school" ? home : room);
        diary.Overwrite(blockStart - (int)Math.Round(plan.Roster.IsolationDays * Day), blockStart, home);
        var starts = Enumerable.Range(0, Pattern.DaysOn).Select(day => blockStart + (day * Day)).ToList();
        starts.ForEach(start => diary.Overwrite(start - TravelMinutes, start + Pattern.ShiftMinutes + TravelMinutes, Diary.NoRoom));
        foreach (var start in plan.Roster.LivesIn ? starts[..^1] : [])
        {
            diary.Overwrite(start + Pattern.ShiftMinutes, start + Day, quarters[person]);
        }

        AddAll(person, diary);
    }

    /// <summary>A visitor's resident, first day and hour are the same under every rule.</summary>
    private void AddVisitors(CareHome home, Building building, int[] visitors)
    {
        var key = plan.Key.With("visits").With(home.Id);
        foreach (var (person, resident) in visitors.Zip(building.Round(wing: -1, key)))
        {
            GiveRole(person, People.CareVisitor, home);
            var random = key.With(resident).Stream();
            var (first, start) = (random.Below(7), random.Between(VisitingRule.EarliestStart, VisitingRule.LatestStart));
            var days = Enumerable.Range(0, plan.Visits.PerWeek).Select(visit => (first + (visit * 7 / plan.Visits.PerWeek)) % 7).ToList();
            if (days.Count > 0)
            {
                var (diary, end) = (new Diary(town, person, 7, room => room), start + plan.Visits.Minutes);
                days.ForEach(day => diary.Overwrite((day * Day) + start - TravelMinutes, (day * Day) + end + TravelMinutes, Diary.NoRoom));
                AddAll(person, diary);
                AddAll(person, building.With(resident, start, end), DayPattern.Of(7, days.Contains));
            }
        }
    }

    private void AddAll(int person, IEnumerable<Visit> visits, DayPattern days) =>
        Diary.Joined(visits).ForEach(visit => annex.Add(person, visit, days));

    private void AddAll(int person, Diary diary)
    {
        foreach (var (visit, days) in diary.Visits())
        {
            annex.Add(person, visit, days);
        }
    }
}
