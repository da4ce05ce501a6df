# COVID-19 with the rates of the 2020 adaptation of Nuño and others' care-home model (see ../care-home-covid.yaml), for agents.
# A state lasts 1 over the sum of its rates of exit, and each exit takes its share of that sum. As in that model, the exposed are
# infectious and only care residents go to hospital or die. The population needs a `role` column.
format: 1
name: COVID-19, as in the 2020 care-home model
# Fitted: in populations/care-town, the share of the town infected in 200 days is near that of the compartment model at an R0 of 2.
# Nothing was fitted to what happens inside the home.
transmissibility: 2.8e-5
states:
  exposed:
    days: { geometric: { mean: 5 } }
    infectivity: 1
    next:
      - { who: { role: care-resident }, to: { symptomatic-frail: 0.667, asymptomatic: 0.333 } }
      - { to: { symptomatic: 0.667, asymptomatic: 0.333 } }
  asymptomatic: { days: { geometric: { mean: 14 } }, infectivity: 1, next: recovered }
  symptomatic: { days: { geometric: { mean: 14 } }, infectivity: 1, symptomatic: true, outcome: symptomatic, next: recovered }
  symptomatic-frail:                # 0.04 a day to the ward, 1/14 to recovery
    days: { geometric: { mean: 8.974 } }
    infectivity: 1
    symptomatic: true
    outcome: symptomatic
    next: { ward: 0.359, recovered: 0.641 }
  ward:                             # 0.08 to intensive care, 1/12 to recovery, 0.15/11 to death
    days: { geometric: { mean: 5.651 } }
    severe: true
    absent: true
    outcome: hospitalized
    next: { icu: 0.452, recovered: 0.471, dead: 0.077 }
  icu:                              # 1/13 to recovery, 0.33/11 to death
    days: { geometric: { mean: 9.353 } }
    severe: true
    absent: true
    outcome: icu
    next: { recovered: 0.719, dead: 0.281 }
  dead: { severe: true, absent: true, outcome: deaths }
  recovered: { outcome: recovered }
