# Influenza in the county of recipe.yaml, with and without a school closure.
format: 1
name: My county
population: recipe.yaml
disease: ../../config/diseases/influenza.yaml
days: 150
replicates: 10
initial:
  - { count: 10 }
groups:
  seniors: { age: { min: 65 } }
  no-car: { veh: 0 }
scenarios:
  open: {}
  schools-closed:
    interventions:
      - { type: close, where: { type: school }, start: { day: 20 }, days: 28, instead: home }
