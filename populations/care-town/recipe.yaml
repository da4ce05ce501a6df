# A town of 50,000 with one care home, of the sizes in Nuño et al., PNAS 105:10625 (2008) and its 2020 adaptation to COVID-19.
# Values marked "papers" are theirs. Every other is assumed.
format: 1
name: Care town
seed: 1
calendar: week

zones:
  rows:
    - { id: town, people: 50000, longitude: -77, latitude: 39, area_km2: 50,      # papers: the people
        child_share: 0.22, senior_share: 0.16, employed_share: 0.5 }

residents:
  household_sizes: { 1: 0.28, 2: 0.34, 3: 0.16, 4: 0.13, 5: 0.06, 6: 0.03 }
  income: { median: 65000, spread: 0.8 }
  schedules:
    - { who: { age: { min: 5, max: 17 } }, template: ../../activity-templates/pupil.yaml }
    - { who: { age: { max: 4 } }, template: ../../activity-templates/young-child.yaml }
    - { who: { employment: employed }, template: ../../activity-templates/worker.yaml }
    - { template: ../../activity-templates/at-home.yaml }

places:
  work:
    room_capacity: 25
    members: { group_size: 12 }
    generated: [{ size: { median: 8, spread: 1.3, max: 1000 } }]
  school:
    room_capacity: 25
    decay_km: 2
    members: { group_size: 22, by_age: true }
    generated:
      - { min_age: 5, max_age: 10, size: 450 }
      - { min_age: 11, max_age: 17, size: 900 }
  shop: { room_capacity: 25, decay_km: 3, generated: [{ residents_per_place: 400, size: { median: 8, spread: 1 } }] }
  leisure: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 1000, size: { median: 8, spread: 0.8 } }] }
  restaurant: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 700, size: { median: 15, spread: 0.7 } }] }
  night-life: { room_capacity: 25, generated: [{ residents_per_place: 5000, size: { median: 12, spread: 0.7 } }] }

care_homes:
  count: 1
  residents: 200                    # papers
  staff: 83                         # papers
  care_hours: 2.3                   # what 83 can give on every day; the papers' 3 hours would take 105
  visitor_share: 0.2                # papers: 40 visitors
  wing_size: 40
  bedroom_size: 2
  roster: { pattern: eight-hour }   # papers
  visits: { per_week: 1, minutes: 120 }  # papers
