# COVID-19 in a care home: Tables 2 to 4 of the 2020 adaptation of Nuño and others' model.
# This file keeps the paper's quirks: its label of 2 is a true R0 of 12. For a home of your own, start from care-home-true-r0.yaml.
format: 1
name: COVID-19 in a care home, as published in 2020
model: care-home
method: poisson
days: 200
replicates: 100

residents: 200
staff: 83
staff_on_site: 75
visitors: 40
visitors_on_site: 13
community: 50000
initial:
  staff: { exposed: 1, symptomatic: 1 }
  visitors: { exposed: 1, symptomatic: 1 }
  community: { exposed: 1, symptomatic: 1 }

disease:
  latent_days: 5
  symptomatic_share: 0.667
  symptomatic_days: 14
  exposed_infectivity: 1
  asymptomatic_infectivity: 1
  hospital: # Per person and day, as in the authors' code.
    admission_rate: 0.04
    icu_rate: 0.08
    ward_recovery_rate: 0.0833333333 # 1/12
    ward_death_rate: 0.0136363636 # 0.15/11
    icu_recovery_rate: 0.0769230769 # 1/13
    icu_death_rate: 0.03 # 0.33/11

r0_label: 2 # The paper's label, which stands for beta = 0.3 × label + 0.01.
quirks: { frozen_outside: true, visitors_locked_in: true, town_follows_plan: true }
isolation: 0
sweep:
  r0_label: { from: 2, to: 4, step: 0.2 }
  isolation: [0, 0.5, 0.9]

# The lower bounds of the sensitivities that the paper quotes.
tests: { BinaxNOW: 0.851, LumiraDx: 0.916, Sofia: 0.833, BD Veritor: 0.67 }

usual: { shift_hours: 8, off_hours: 16, visit_hours: 2, days_between_visits: 7.0028011 } # 0.1428 visits a day
scenarios:
  baseline:
    plan: { isolation: 0 }
  category-1-2:
    plan: &precautions
      symptomatic_transmission: { residents: 0, on_site: 0, off_site: 0.86 }
      asymptomatic_transmission: { residents: 1, on_site: 0.86, off_site: 0.86 }
  category-3-4:
    plan: { <<: *precautions, shift_hours: 12, off_hours: 12, visit_hours: 1, exposed_entry: 0.5, symptomatic_entry: 0.1 }
  category-5:
    plan: { <<: *precautions, shift_hours: 96, off_hours: 96, visits: false, exposed_entry: 0.14, symptomatic_entry: 0.1 }
