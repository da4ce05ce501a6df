# Washington, DC and its visitors, for the study in Parikh, Youssef, Swarup and Eubank, Scientific Reports 3:3152 (2013).
# Each value is marked "paper" (from its supplement), "source" (with the source named) or "assumed".
# Assumed values were chosen so that the contacts come near those that the paper reports; see docs/recipes.md.
format: 1
name: Washington, DC
seed: 1
calendar: one-day                   # paper: one day repeats. "week" gives weekends their own schedules.

zones:
  # Assumed: these 12 jurisdictions, which the paper does not name. Each is a disk of its land area.
  # Source: Census 2000 and 2020 (people, centers, areas), Census Bureau estimates for 2018 (ages),
  # American Community Survey 2018 (household size; the four blanks take the region's), Bureau of Labor Statistics 2018 (employment).
  file: zones.csv
  columns: { people: people_2000 }  # for 2020, write people_2020 and remove the total below

landmarks:                          # paper: the two landmarks. Source: their map positions.
  white-house: { longitude: -77.0367, latitude: 38.8977 }
  national-mall: { longitude: -77.0236, latitude: 38.8898 }

residents:
  total: 4130000                    # paper
  # Source: National Household Travel Survey 2017, the metro area. It gives 0.4% for 7 or more; 0.5% makes the shares add up.
  household_sizes: { 1: 0.270, 2: 0.307, 3: 0.187, 4: 0.147, 5: 0.063, 6: 0.021, 7: 0.005 }
  income: { median: 85000, spread: 0.8 }                                                       # assumed
  occupations: { service: 0.16, production: 0.06, trades: 0.07, sales-office: 0.21, professional: 0.3, management: 0.2 }  # assumed
  schedules:                        # assumed
    - { who: { age: { min: 5, max: 17 } }, template: ../../activity-templates/pupil.yaml }
    - { who: { age: { min: 3, max: 4 } }, share: 0.5, template: ../../activity-templates/pupil.yaml }
    - { who: { age: { max: 4 } }, template: ../../activity-templates/young-child.yaml }
    - { who: { employment: employed }, template: ../../activity-templates/worker.yaml }
    - { template: ../../activity-templates/at-home.yaml }

# Paper: rooms hold 25 people. Every other value under "places" is assumed unless it is marked.
places:
  work:
    room_capacity: 25
    decay_km: 12
    members:
      group_size: 12
      commuting: { file: commuting.csv }      # source: American Community Survey 2011-15, county-to-county flows
    generated:
      - { size: { median: 8, spread: 1.5, max: 5000 } }
  school:
    room_capacity: 25
    decay_km: 2
    members: { group_size: 22, by_age: true }
    generated:
      - { min_age: 3, max_age: 4, size: { median: 60, spread: 0.4 }, tags: preschool }
      - { min_age: 5, max_age: 10, size: { median: 450, spread: 0.3 }, tags: elementary }
      - { min_age: 11, max_age: 13, size: { median: 700, spread: 0.3 }, tags: middle }
      - { min_age: 14, max_age: 17, size: { median: 1300, spread: 0.3 }, tags: high }
  shop:
    room_capacity: 25
    decay_km: 3
    generated:
      - { residents_per_place: 400, size: { median: 8, spread: 1 } }
  leisure:
    room_capacity: 25
    decay_km: 4
    generated:
      - { residents_per_place: 1000, size: { median: 8, spread: 0.8 } }
  restaurant:
    room_capacity: 25
    decay_km: 4
    generated:
      - { count: 921, around: national-mall, within_km: 5, size: { median: 20, spread: 0.7 } }  # source for the count: Open Data DC 2016
      - { residents_per_place: 700, size: { median: 15, spread: 0.7 } }
  night-life:
    room_capacity: 25
    decay_km: 6
    generated:
      # Source for the count: the District's 327 taverns and 49 nightclubs, Open Data DC 2016.
      - { count: 376, around: national-mall, within_km: 5, size: { median: 15, spread: 0.7 } }
      - { residents_per_place: 5000, size: { median: 12, spread: 0.7 } }
  hotel:
    generated:
      # Source: the District's 144 hotels have 30,013 rooms, a mean of 208 (Open Data DC 2016). Paper: all lie inside the Beltway.
      - { count: 144, around: white-house, within_km: 4, size: { median: 150, spread: 0.8 } }
      - { count: 110, around: white-house, within_km: 14, size: { median: 130, spread: 0.6 } }
  sight:
    room_capacity: 25
    decay_km: 10
    real:
      # Paper: these four museums, roaming in them, and NASM's 80,000 visits a day. Source: their map positions.
      # Assumed: the other counts, which with NASM's leave about the paper's 190,000 visits to residents; the sizes; and the
      # galleries, which are spaces within which people meet, not the museums' named halls.
      - defaults: { tags: big-museum }
        rows:
          - { id: nasm, name: National Air and Space Museum, longitude: -77.0198, latitude: 38.8882,
              size: 2400, galleries: 100, daily_visits: 80000 }
          - { id: nmnh, name: National Museum of Natural History, longitude: -77.0259, latitude: 38.8912,
              size: 2200, galleries: 100, daily_visits: 77000 }
          - { id: nmah, name: National Museum of American History, longitude: -77.0301, latitude: 38.8912,
              size: 1700, galleries: 100, daily_visits: 66000 }
          - { id: nga, name: National Gallery of Art, longitude: -77.0199, latitude: 38.8913,
              size: 500, galleries: 150, daily_visits: 32000 }
    generated:
      - { count: 200, around: national-mall, within_km: 5, size: { median: 8, spread: 0.9 } }

transients:                         # paper: 50,000 a day, 55% of them tourists, who stay 5 days on average
  tourist:
    people: 27500
    mean_stay_days: 5
    # Assumed: the paper draws from such totals, but does not print them.
    party_sizes: { 1: 0.22, 2: 0.42, 3: 0.14, 4: 0.14, 5: 0.05, 6: 0.03 }
    with_children: 0.25
    with_spouse: 0.85
    ages: { 18-34: 0.28, 35-54: 0.42, 55-64: 0.18, 65-84: 0.12 }
    marital_status: { unmarried: 0.24, married: 0.64, divorced-or-widowed: 0.12 }
    income: { 15000-49999: 0.22, 50000-74999: 0.2, 75000-99999: 0.19, 100000-149999: 0.23, 150000-300000: 0.16 }
    template: ../../activity-templates/tourist.yaml
    choice:                         # paper: the landmarks. Assumed: the decays.
      hotel: { from: white-house, decay_km: 5 }
      default: { from: national-mall, decay_km: 6 }
  business:
    people: 22500
    mean_stay_days: 5
    ages: { 18-70: 1 }              # paper; they travel alone
    marital_status: { unmarried: 0.3333, married: 0.3334, divorced-or-widowed: 0.3333 }  # paper
    income: { mean: 110000, deviation: 40000 }   # paper: Gaussian. Assumed: its mean and standard deviation.
    template: ../../activity-templates/business-traveler.yaml
    choice:                         # as for tourists
      hotel: { from: white-house, decay_km: 5 }
      default: { from: national-mall, decay_km: 6 }

routing:                            # paper: residents make up each museum's count, the same ones every day. Assumed: the rest.
  who: { age: { min: 5 } }
  hours: { min: "10:00", max: "20:00" }
  minutes: { min: 50, max: 140 }
  travel_minutes: { min: 10, max: 30 }
  different_each_day: false
