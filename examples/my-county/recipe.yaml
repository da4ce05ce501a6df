# One county from the Census Bureau's files; see docs/tutorial.md. The files under census/ are invented.
format: 1
name: My county

zones:
  file: census/CenPop2020_Mean_TR99.txt                 # change: your state
  where: { COUNTYFP: "001" }                            # change: your county
  columns: { id: [STATEFP, COUNTYFP, TRACTCE], district: [STATEFP, COUNTYFP] }
  defaults: { area_km2: 4 }                             # assumed; give "boundaries" for the tracts' real shapes

residents:
  crosswalk:
    file: census/2020_Census_Tract_to_2020_PUMA.txt
    columns: { zone: [STATEFP, COUNTYFP, TRACTCE], area: PUMA5CE }
  sample:
    households:
      file: census/psam_h99.csv                         # change: your state
      columns: { id: SERIALNO, weight: WGTP, area: PUMA, income: HINCP }
      keep: [VEH]
    people:
      file: census/psam_p99.csv                         # change: your state
      columns: { household: SERIALNO, age: AGEP, sex: SEX }
      employed: { ESR: [1, 2, 4, 5] }
      married: { MAR: 1 }
      divorced_or_widowed: { MAR: [2, 3, 4] }
  totals:
    - file: census/acsdt5y2023-b11016.dat
      id: GEO_ID
      id_prefix: 1400000US
      controls:
        - { name: households, count: B11016_E001, households: {} }
        - { name: size 1, count: B11016_E010, households: { household_size: 1 } }
        - { name: size 2, count: [B11016_E003, B11016_E011], households: { household_size: 2 } }
        - { name: size 3, count: [B11016_E004, B11016_E012], households: { household_size: 3 } }
        - name: size 4+
          households: { household_size: { min: 4 } }
          count: [B11016_E005, B11016_E006, B11016_E007, B11016_E008, B11016_E013, B11016_E014, B11016_E015, B11016_E016]
    - file: census/acsdt5y2023-b25008.dat
      id: GEO_ID
      id_prefix: 1400000US
      controls:
        - { name: people, count: B25008_E001, people: {} }
    - file: census/acsdt5y2023-b01001.dat
      id: GEO_ID
      id_prefix: 1400000US
      shares: true                                      # this table also counts people in group quarters
      controls:
        - name: ages 0-4
          people: { age: { max: 4 } }
          count: [B01001_E003,
                  B01001_E027]
        - name: ages 5-17
          people: { age: { min: 5, max: 17 } }
          count: [B01001_E004, B01001_E005, B01001_E006,
                  B01001_E028, B01001_E029, B01001_E030]
        - name: ages 18-34
          people: { age: { min: 18, max: 34 } }
          count: [B01001_E007, B01001_E008, B01001_E009, B01001_E010, B01001_E011, B01001_E012,
                  B01001_E031, B01001_E032, B01001_E033, B01001_E034, B01001_E035, B01001_E036]
        - name: ages 35-64
          people: { age: { min: 35, max: 64 } }
          count: [B01001_E013, B01001_E014, B01001_E015, B01001_E016, B01001_E017, B01001_E018, B01001_E019,
                  B01001_E037, B01001_E038, B01001_E039, B01001_E040, B01001_E041, B01001_E042, B01001_E043]
        - name: ages 65+
          people: { age: { min: 65 } }
          count: [B01001_E020, B01001_E021, B01001_E022, B01001_E023, B01001_E024, B01001_E025,
                  B01001_E044, B01001_E045, B01001_E046, B01001_E047, B01001_E048, B01001_E049]
  schedules:                                            # assumed, as is all that follows
    - { who: { age: { min: 5, max: 17 } }, template: ../../activity-templates/pupil.yaml }
    - { who: { age: { max: 4 } }, template: ../../activity-templates/young-child.yaml }
    - { who: { employment: employed }, template: ../../activity-templates/worker.yaml }
    - { template: ../../activity-templates/at-home.yaml }

places:
  work: { room_capacity: 25, decay_km: 12, members: { group_size: 12 }, generated: [{ size: { median: 8, spread: 1.5, max: 2000 } }] }
  school:
    room_capacity: 25
    decay_km: 2
    members: { group_size: 22, by_age: true }
    generated:
      - { min_age: 5, max_age: 10, size: 450 }
      - { min_age: 11, max_age: 17, size: 900 }
  shop: { room_capacity: 25, decay_km: 3, generated: [{ residents_per_place: 400 }] }
  leisure: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 1000 }] }
  restaurant: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 700 }] }
  night-life: { room_capacity: 25, decay_km: 6, generated: [{ residents_per_place: 5000 }] }
