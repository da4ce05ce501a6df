# COVID-19 in a care home at a true R0 of 2 to 4, with none of the papers' quirks. Copy this file for a home of your own.
format: 1
name: COVID-19 in a care home
model: care-home
method: poisson
days: 365
replicates: 100

residents: 200
staff: 83
visitors: 40
community: 50000
initial:
  community: { exposed: 10, symptomatic: 10 }

disease: # The rates of the 2020 paper.
  latent_days: 5
  symptomatic_share: 0.667
  symptomatic_days: 14
  exposed_infectivity: 1
  asymptomatic_infectivity: 1
  hospital: # Per person and day.
    admission_rate: 0.04
    icu_rate: 0.08
    ward_recovery_rate: 0.0833
    ward_death_rate: 0.0136
    icu_recovery_rate: 0.0769
    icu_death_rate: 0.03

r0: 3 # Under the usual practice below.
isolation: 0
sweep:
  r0: [2, 3, 4]
  isolation: [0, 0.5, 0.9]

tests: { BinaxNOW: 0.851, LumiraDx: 0.916, Sofia: 0.833, BD Veritor: 0.67 } # Lower bounds of sensitivity.

usual: { shift_hours: 8, off_hours: 16, visit_hours: 2, days_between_visits: 7 }
scenarios:
  baseline:
    plan: { isolation: 0 }
  category-1-2: # The ill are isolated, and staff and visitors take care.
    plan: &precautions
      symptomatic_transmission: { residents: 0, on_site: 0, off_site: 0.86 }
      asymptomatic_transmission: { residents: 1, on_site: 0.86, off_site: 0.86 }
  category-3-4: # Also longer shifts, shorter visits and checks at the door.
    plan: { <<: *precautions, shift_hours: 12, off_hours: 12, visit_hours: 1, exposed_entry: 0.5, symptomatic_entry: 0.1 }
  category-5: # Staff live in for four days at a time, and nobody visits.
    plan: { <<: *precautions, shift_hours: 96, off_hours: 96, visits: false, exposed_entry: 0.14, symptomatic_entry: 0.1 }
