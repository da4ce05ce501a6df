# The 2020 paper's Sobol' analysis: does isolation or R0 decide how many residents are infected?
#   agentepi sensitivity config/care-home-sobol.yaml
format: 1
extends: care-home-covid.yaml
model: care-home
name: Isolation against R0 in a care home
method: ode
replicates:
sweep:
scenarios:
  baseline: # It never isolates.

sensitivity:
  samples: 256
  parameters:
    isolation: { set: isolation, min: 0, max: 0.9 }
    r0_label: { set: r0_label, min: 2, max: 4 }
  group: care-resident
  outcomes: [attack_rate, recovered, hospitalized, icu, deaths]
  daily: [recovered, susceptible]
