# Washington as of the 2020 census, with a seven-day week and different residents at the museums each day.
extends: recipe.yaml
name: Washington, DC, over a week
calendar: week
zones: { columns: { people: people_2020 } }   # source: Census 2020
residents: { total: }                         # left blank, so that the zones' own counts hold
routing: { different_each_day: true }
