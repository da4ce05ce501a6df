# Influenza in an English boarding school in 1978 ("Influenza in a boarding school", BMJ 1978;1:578), for agentepi calibrate.
# The boys in bed stand for the infectious. That is the textbook reading, and a crude one: the fit infects nearly every boy.
format: 1
name: Boarding school, 1978
model: seir
days: 14
seir:
  latent_days: 1       # assumed
  infectious_days: 3   # a first guess, like beta and the first cases
  groups:
    - { name: boys, people: 763, initial_infectious: 3 }   # sourced: 763 boys
  beta: [[2]]
calibrate:
  parameters:
    beta: { set: seir.beta.1.1, min: 0.5, max: 10, log: true }
    infectious_days: { set: seir.infectious_days, min: 0.5, max: 8 }
    first_cases: { set: seir.groups.1.initial_infectious, min: 0.05, max: 30, log: true }
  observed: { file: boarding-school.csv, date: date, column: boys_in_bed, daily: infectious }
sensitivity:   # assumed ranges, around the fitted values
  samples: 1024
  parameters:
    beta: { set: seir.beta.1.1, min: 3, max: 5 }
    infectious_days: { set: seir.infectious_days, min: 1.8, max: 2.5 }
    latent_days: { set: seir.latent_days, min: 0.5, max: 1.5 }
  daily: [infectious]
