# COVID-19 in one care home of a town of 50,000, under the four plans of the 2020 adaptation of Nuño and others' model and a testing
# plan. Each scenario says what the agents do (`care_homes`, `interventions`) and what the compartment model beside them does (`plan`).
format: 1
name: COVID-19 in a care home and its town
population: ../populations/care-town
disease: diseases/covid-19-care-home.yaml
days: 200
replicates: 50

# Assumed. The paper also starts with infected staff and visitors, which would settle who brings the disease in.
initial:
  - { count: 20, who: &town { role: { not: [care-resident, care-staff, care-visitor] } } }
groups:
  community: *town

compartments:
  residents: 200
  staff: 83
  visitors: 40
  community: 50000
  initial: { community: { exposed: 20 } }
  r0: 2                             # the true R0, and not the paper's label
  disease:
    latent_days: 5
    symptomatic_share: 0.667
    symptomatic_days: 14
    exposed_infectivity: 1
    asymptomatic_infectivity: 1
    hospital: { admission_rate: 0.04, icu_rate: 0.08, ward_recovery_rate: 0.083333, ward_death_rate: 0.013636,
                icu_recovery_rate: 0.076923, icu_death_rate: 0.03 }
  usual: { shift_hours: 8, off_hours: 25.6, visit_hours: 2, days_between_visits: 7 }   # 40 hours a week, as in the roster

scenarios:
  baseline: {}

  # Masks for staff and visitors, and nobody with symptoms at large. Assumed: the days of isolation.
  category-1-2:
    interventions:
      - &masks { type: reduce-transmission, name: masks, who: { role: [care-staff, care-visitor] }, infectivity: 0.86 }
      - &ill-residents { type: isolate, name: ill residents, who: { role: care-resident }, on: symptoms, for_days: 28, infectivity: 0 }
      - &ill-staff { type: isolate, name: ill staff, who: { role: care-staff }, where: { type: [care-home, staff-quarters] },
                     on: symptoms, for_days: 14 }
      - &door { type: screen, name: door, where: { type: care-home }, passing: { symptomatic: 0 } }
    plan: &precautions
      symptomatic_transmission: { residents: 0, on_site: 0, off_site: 0.86 }
      asymptomatic_transmission: { residents: 1, on_site: 0.86, off_site: 0.86 }

  # Also twelve-hour shifts, visits of an hour, and checks that stop half of the exposed.
  category-3-4:
    care_homes: { roster: { pattern: twelve-hour }, visits: { minutes: 60 } }
    interventions: [*masks, *ill-residents, *ill-staff, { <<: *door, passing: { exposed: 0.5, symptomatic: 0 } }]
    plan: { <<: *precautions, shift_hours: 12, off_hours: 30, visit_hours: 1, exposed_entry: 0.5, symptomatic_entry: 0.1 }

  # Staff live in for four days and are off for four, nobody visits, and the checks stop 86% of the exposed.
  category-5:
    care_homes: { roster: { pattern: four-on-four-off, live_in: true }, visits: { per_week: 0 } }
    interventions: [*masks, *ill-residents, *ill-staff, { <<: *door, passing: { exposed: 0.14, symptomatic: 0 } }]
    plan: { <<: *precautions, shift_hours: 96, off_hours: 96, visits: false, exposed_entry: 0.14, symptomatic_entry: 0.1 }

  # Category 1-2, with residents and staff tested every other day at the lower bound of BinaxNOW's sensitivity.
  testing:
    compare_to: category-1-2
    interventions:
      - *masks
      - *ill-residents
      - { <<: *ill-staff, on: [symptoms, positive-test] }
      - *door
      - { type: test, who: { role: [care-resident, care-staff] }, where: { type: care-home }, every_days: 2, sensitivity: 0.851 }
      - { <<: *ill-residents, name: positive residents, on: positive-test, for_days: 14 }
    plan: { <<: *precautions, isolation: 0.4255 }   # the paper's rule: the share of person-days tested times the sensitivity
