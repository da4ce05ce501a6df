# The 3,626 block groups of the National Capital Region. The benchmark puts the two folders in place of the words in capitals.
format: 1
zones:
  file: "CENSUS_FOLDER/cenpop_block_group2020_ncr.csv"
  columns: { id: [STATEFP, COUNTYFP, TRACTCE, BLKGRPCE], district: [STATEFP, COUNTYFP], people: POPULATION }
  boundaries: { file: "CENSUS_FOLDER/ncr_geo_census_cb_2020_census_block_groups.geojson", columns: { id: geoid, name: region_name } }
residents:
  household_sizes: { 1: 0.270, 2: 0.307, 3: 0.187, 4: 0.147, 5: 0.063, 6: 0.021, 7: 0.005 }
  income: { median: 85000, spread: 0.8 }
  totals:
    - file: "CENSUS_FOLDER/acs2021_age_block_group_ncr.csv"
      id: geoid
      shares: true
      controls:
        - { count: under_20, people: { age: { max: 19 } } }
        - { count: age_20_64, people: { age: { min: 20, max: 64 } } }
        - { count: age_65_plus, people: { age: { min: 65 } } }
  schedules:
    - { who: { age: { min: 5, max: 17 } }, template: "TEMPLATE_FOLDER/pupil.yaml" }
    - { who: { age: { max: 4 } }, template: "TEMPLATE_FOLDER/young-child.yaml" }
    - { who: { employment: employed }, template: "TEMPLATE_FOLDER/worker.yaml" }
    - { template: "TEMPLATE_FOLDER/at-home.yaml" }
places:
  work:
    room_capacity: 25
    decay_km: 12
    members:
      group_size: 12
      commuting: { file: "CENSUS_FOLDER/commute_2011_2015_ncr.csv", columns: { home: home_fips, work: work_fips } }
    generated: [{ size: { median: 8, spread: 1.5, max: 5000 } }]
  school:
    room_capacity: 25
    decay_km: 2
    members: { group_size: 22, by_age: true }
    generated:
      - { min_age: 5, max_age: 10, size: { median: 450, spread: 0.3 } }
      - { min_age: 11, max_age: 13, size: { median: 700, spread: 0.3 } }
      - { min_age: 14, max_age: 17, size: { median: 1300, spread: 0.3 } }
  shop: { room_capacity: 25, decay_km: 3, generated: [{ residents_per_place: 400, size: { median: 8, spread: 1 } }] }
  leisure: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 1000, size: { median: 8, spread: 0.8 } }] }
  restaurant: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 700, size: { median: 15, spread: 0.7 } }] }
  night-life: { room_capacity: 25, decay_km: 6, generated: [{ residents_per_place: 5000, size: { median: 12, spread: 0.7 } }] }
