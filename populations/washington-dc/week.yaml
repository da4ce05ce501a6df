# Washington as of the 2020 census, with a seven-day week and different residents at the museums each day.
extends: recipe.yaml
name: Washington, DC, over a week
calendar: week
zones: { columns: { people: people_2020 } }   # source: Census 2020
residents: { total: }                         # left blank, so that the zones' own counts hold
routing: { different_each_day: true }

care_homes:
  # Source: the Centers for Medicare & Medicaid Services' nursing-home provider data of about 2025, for the 12 jurisdictions: each home's
  # certification number, position, beds, mean residents and nursing hours a resident-day, rounded. Assumed: the rest, and what fills blanks.
  real: { file: care-homes.csv }
  roster: { pattern: eight-hour, two_homes_share: 0.1 }
