# The study of Parikh, Youssef, Swarup and Eubank, Scientific Reports 3:3152 (2013): do tourists and business travelers
# change an influenza epidemic in Washington, and does it help to close the four big museums or to promote hygiene in them?
format: 1
name: Transients and museums in Washington, DC
population: ../populations/washington-dc
disease:
  extends: diseases/influenza.yaml
  transmissibility: 4.118e-5   # fitted, with the first cases, by the `calibrate` below; the paper has 4e-5
days: 120          # sourced
replicates: 50     # sourced
seed: 1
initial:
  - { share: 3.1e-6, who: { kind: resident } }   # fitted: 13 people at full size. Raise it at a small --scale.
ode:
  groups: [homogeneous, kind, exposure, museum, age, corrected]
  compare_on: resident
calibrate:         # for `agentepi calibrate`: the paper's residents-only baseline, and nothing else
  replicates: 8
  max_runs: 112
  parameters:
    transmissibility: { set: disease.transmissibility, min: 3.8e-5, max: 4.5e-5 }
    first_cases: { set: initial.1.share, min: 9e-7, max: 1.6e-5, log: true, start: 4e-6 }
  targets:
    - { outcome: attack_rate, group: resident, scenario: residents-only, value: 0.314 }
    - { outcome: peak_day, group: resident, scenario: residents-only, value: 62 }

scenarios:
  none: {}
  closed-5-days:
    interventions:
      - &close-5
        type: close
        where: { tag: big-museum }
        start: { when: infectious, group: resident, reaches_share: 0.012 }   # assumed
        days: 5
        instead: similar-place   # assumed: tourists see other sights, and residents keep to their usual day
  closed-14-days:
    interventions: [&close-14 { <<: *close-5, days: 14 }]
  healthy-80:
    interventions:   # sourced: half of the visitors cut their infectivity and susceptibility to 80%
      - &healthy-80 { type: reduce-transmission, where: { tag: big-museum }, compliance: 0.5, infectivity: 0.8, susceptibility: 0.8 }
  healthy-60:
    interventions: [&healthy-60 { <<: *healthy-80, infectivity: 0.6, susceptibility: 0.6 }]
  healthy-40:
    interventions: [&healthy-40 { <<: *healthy-80, infectivity: 0.4, susceptibility: 0.4 }]
  healthy-20:
    interventions: [&healthy-20 { <<: *healthy-80, infectivity: 0.2, susceptibility: 0.2 }]

  residents-only: &residents-only
    without: { kind: [tourist, business] }
  residents-only-closed-5-days: { <<: *residents-only, compare_to: residents-only, interventions: [*close-5] }
  residents-only-closed-14-days: { <<: *residents-only, compare_to: residents-only, interventions: [*close-14] }
  residents-only-healthy-80: { <<: *residents-only, compare_to: residents-only, interventions: [*healthy-80] }
  residents-only-healthy-60: { <<: *residents-only, compare_to: residents-only, interventions: [*healthy-60] }
  residents-only-healthy-40: { <<: *residents-only, compare_to: residents-only, interventions: [*healthy-40] }
  residents-only-healthy-20: { <<: *residents-only, compare_to: residents-only, interventions: [*healthy-20] }
