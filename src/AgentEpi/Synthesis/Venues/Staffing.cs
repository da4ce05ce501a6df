using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>
/// Gives each group of a type some members of another type as its staff: teachers, drawn from the workers, for each class.
/// </summary>
/// <param name="From">The name of the other type.</param>
internal sealed record Staffing(Setting From, int PerGroup)
{
    /// <param name="most">The seats that a room has beyond the size of a group.</param>
    public static Staffing Read(Setting setting, int most) =>
        setting.Allow("from", "per_group").Required("per_group").Integer(1) is var count && count <= most
            ? new(setting.Required("from"), count)
            : throw setting.Error("a group and its staff do not fit in a room. Raise \"room_capacity\", or lower \"group_size\".");

    /// <summary>Moves workers into the groups. Each stays in the district where they worked, so commuting flows still hold.</summary>
    public static void Apply(IReadOnlyList<PlaceType> types, Enrollment?[] enrollments, VenueList venues, Region region, InputFiles notes,
        RandomKey key)
    {
        foreach (var type in types.Where(type => type.Membership?.Staff is not null))
        {
            var staff = type.Membership!.Staff!;
            var (groups, workers) = (enrollments[type.Index]!, enrollments[staff.Employer(types).Index]!);
            var free = workers.Seated
                .Where(person => venues[workers.SeatOf(person).Place].Type.Membership!.Staff is null)
                .ToArray();
            var random = key.With(type.Name).Stream();
            random.Shuffle(free.AsSpan());
            var byDistrict = free.GroupBy(person => DistrictOf(workers.SeatOf(person).Place))
                .ToDictionary(district => district.Key, district => new Queue<int>(district));
            var unfilled = 0;
            foreach (var seat in groups.Seated.Select(groups.SeatOf).Distinct().SelectMany(seat => Enumerable.Repeat(seat, staff.PerGroup)))
            {
                if (byDistrict.TryGetValue(DistrictOf(seat.Place), out var queue) && queue.TryDequeue(out var worker))
                {
                    workers.Move(worker, seat);
                }
                else
                {
                    unfilled++;
                }
            }

            if (unfilled > 0)
            {
                notes.Warn($"{Numbers.Format(unfilled)} {type.Name} staff are missing, since too few work in their districts. " +
                    "Lower \"per_group\", or make the districts larger.");
            }
        }

        int DistrictOf(int place) => region.Zones[venues[place].Zone].District;
    }

    public PlaceType Employer(IReadOnlyList<PlaceType> types) =>
        PlaceType.Named(From.Text(), types, From.Location) is { Membership.Staff: null, Membership: not null } type
            ? type
            : throw From.Error("staff come from another type that has \"members\" and no staff of its own, such as work.");
}
