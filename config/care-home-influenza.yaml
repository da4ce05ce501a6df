# Pandemic influenza in a care home: Table S1 of Nuño and others, PNAS 105:10625 (2008).
# For Table S2, add --set asymptomatic_precautions=true.
# This file keeps the paper's quirks. For a home of your own, start from care-home-true-r0.yaml.
format: 1
name: Influenza in a care home, as published in 2008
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
  latent_days: 1.9
  symptomatic_share: 0.667
  symptomatic_days: 5
  asymptomatic_infectivity: 0.02
  case_fatality: 0.03

r0_label: 2 # The paper's label, which stands for beta = 0.3 × label + 0.01.
quirks: { frozen_outside: true, town_follows_plan: true }
asymptomatic_precautions: false
sweep:
  r0_label: { from: 1.4, to: 2.8, step: 0.2 }

usual: { shift_hours: 8, off_hours: 16, visit_hours: 2, days_between_visits: 7 }
scenarios:
  baseline: {}
  category-1-2:
    plan: { shift_hours: 12, off_hours: 12, symptomatic_transmission: 0.5 }
  category-3-4:
    plan: { shift_hours: 12, off_hours: 12, symptomatic_transmission: 0.5, exposed_entry: 0.25, symptomatic_entry: 0.1 }
  category-5:
    plan: { shift_hours: 12, off_hours: 12, symptomatic_transmission: 0.05, exposed_entry: 0.14, symptomatic_entry: 0.1, visits: false }
