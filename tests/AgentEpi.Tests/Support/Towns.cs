using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Support;

/// <summary>
/// Small generated towns with two zones, tourists and business travelers. The sights <c>museum</c> and <c>gallery</c>, tagged
/// <c>big-museum</c>, have roaming and routed residents; there are other sights too.
/// </summary>
internal static class Towns
{
    public static int Tourists(int residents) => residents / 12;

    public static int BusinessTravelers(int residents) => residents / 30;

    public static int MuseumVisits(int residents) => residents / 7;

    public static int GalleryVisits(int residents) => residents / 10;

    /// <summary>A recipe that needs no other file.</summary>
    /// <param name="weekly">Weekends differ from weekdays.</param>
    /// <param name="differentEachDay">Other residents are routed on each day of the week.</param>
    public static string Yaml(int seed, int residents = 600, bool weekly = false, bool differentEachDay = false) =>
        string.Create(CultureInfo.InvariantCulture, $$"""
        format: 1
        seed: {{seed}}
        calendar: {{(weekly ? "week" : "one-day")}}
        zones:
          defaults: { child_share: 0.22, senior_share: 0.14, employed_share: 0.5 }
          rows:
            - { id: west, people: 2, longitude: 10, latitude: 50, area_km2: 6 }
            - { id: east, people: 1, longitude: 10.05, latitude: 50, area_km2: 9, household_size: 3 }
        landmarks:
          square: { longitude: 10.01, latitude: 50 }
        residents:
          total: {{residents}}
          household_sizes: { 1: 0.28, 2: 0.32, 3: 0.18, 4: 0.15, 5: 0.07 }
          income: { median: 50000, spread: 0.7 }
          occupations: { manual: 0.4, office: 0.6 }
          schedules:
            - who: { age: { min: 5, max: 17 } }
              template:
                travel_minutes: 10
                days:
                  - { on: weekdays, activities: [{ at: home, until: "08:00" }, { at: school, until: "14:30" }] }
                  - { on: weekend, activities: [{ at: home, until: "11:00" }, { at: shop, chance: 0.5, minutes: 40 }] }
            - who: { employment: employed }
              template:
                travel_minutes: { min: 5, max: 30 }
                days:
                  - on: weekdays
                    activities:
                      - { at: home, until: { min: "07:00", max: "08:30" } }
                      - { at: work, minutes: { min: 400, max: 500 } }
                      - { at: { shop: 0.5, restaurant: 0.5 }, chance: 0.6, minutes: { min: 20, max: 80 } }
                  - on: saturday
                    activities: [{ at: home, until: { min: "10:00", max: "15:00" } }, { at: shop, minutes: 50 }]
                  - on: sunday
                    activities: [{ at: home, until: "24:00" }]
            - template:
                travel_minutes: { min: 5, max: 20 }
                days:
                  - activities: [{ at: home, until: { min: "09:00", max: "15:00" } }, { at: shop, chance: 0.7, minutes: { min: 20, max: 90 } }]
        places:
          work:
            room_capacity: 10
            decay_km: 5
            members:
              group_size: 7
              commuting:
                rows:
                  - { home: west, work: west, workers: 80 }
                  - { home: west, work: east, workers: 20 }
                  - { home: east, work: west, workers: 60 }
                  - { home: east, work: east, workers: 40 }
            generated: [{ size: { median: 8, spread: 1 } }]
          school:
            room_capacity: 15
            decay_km: 2
            members: { group_size: 12, by_age: true }
            generated: [{ min_age: 5, max_age: 17, size: 200 }]
          shop: { room_capacity: 8, decay_km: 2, generated: [{ residents_per_place: 200 }] }
          restaurant: { room_capacity: 8, decay_km: 2, generated: [{ residents_per_place: 200, size: { median: 5, spread: 0.5 } }] }
          hotel:
            generated: [{ count: 3, around: square, within_km: 3, size: { median: 40, spread: 0.5 } }]
          sight:
            room_capacity: 8
            real:
              - defaults: { tags: big-museum, latitude: 50 }
                rows:
                  - { id: museum, longitude: 10.01, size: 30, galleries: 4, daily_visits: {{MuseumVisits(residents)}} }
                  - { id: gallery, longitude: 10.012, size: 15, galleries: 3, daily_visits: {{GalleryVisits(residents)}} }
            generated: [{ count: 3, around: square, within_km: 2, size: 15 }]
        transients:
          tourist:
            people: {{Tourists(residents)}}
            mean_stay_days: 4
            party_sizes: { 1: 0.2, 2: 0.4, 3: 0.2, 4: 0.2 }
            with_children: 0.3
            ages: { 18-39: 0.4, 40-79: 0.6 }
            marital_status: { unmarried: 0.3, married: 0.6, divorced-or-widowed: 0.1 }
            income: { 20000-49999: 0.4, 50000-150000: 0.6 }
            choice: { default: { from: square, decay_km: 2 } }
            template:
              travel_minutes: { min: 0, max: 40 }
              days:
                - activities:
                    - { at: hotel, until: { min: "08:30", max: "10:00" } }
                    - { at: sight, minutes: { min: 60, max: 150 }, repeat_until: "11:30" }
                    - { at: restaurant, not_before: "12:00", minutes: 50 }
                    - { at: sight, minutes: { min: 60, max: 150 }, repeat_until: "16:00" }
          business:
            people: {{BusinessTravelers(residents)}}
            mean_stay_days: 3
            ages: { 18-70: 1 }
            marital_status: { unmarried: 0.5, married: 0.5 }
            income: { mean: 70000, deviation: 20000 }
            template:
              travel_minutes: { min: 0, max: 40 }
              days:
                - activities: [{ at: hotel, until: "08:00" }, { at: work, until: "17:00" }, { at: restaurant, minutes: 60 }]
        routing:
          who: { age: { min: 5 } }
          hours: { min: "10:00", max: "19:30" }
          minutes: { min: 45, max: 120 }
          travel_minutes: { min: 5, max: 20 }
          different_each_day: {{(differentEachDay ? "true" : "false")}}
        """);

    public static Population Generate(int seed, int residents = 600, bool weekly = false, bool differentEachDay = false) =>
        FromYaml(Yaml(seed, residents, weekly, differentEachDay));

    public static Population FromYaml(string yaml, double scale = 1) =>
        Recipe.Read(YamlReader.Read(yaml, Path.GetFullPath("recipe.yaml")), new InputFiles(), scale).Generate(null, default);
}
