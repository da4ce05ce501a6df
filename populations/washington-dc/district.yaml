# The residents of the District of Columbia alone, as of the 2020 census, made by the same rules as the whole region's.
extends: recipe.yaml
name: District of Columbia
zones: { where: { id: "11001" }, columns: { people: people_2020 } }
residents: { total: }
places: { hotel: , sight: }
transients:
routing:
