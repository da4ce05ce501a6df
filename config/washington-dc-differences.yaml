# Probes of why the Washington study differs from its paper; see docs/validation.md. Nothing here is used in that study.
extends: washington-dc.yaml
name: Why Washington differs from its paper
scale: 0.25
replicates: 10
initial:
  - { count: 13, who: { kind: resident } }
ode:
calibrate:
scenarios:
  closed-at-the-peak:
    interventions:
      - { type: close, where: { tag: big-museum }, start: { when: infectious, group: resident, reaches_share: 0.033 }, days: 14,
          instead: similar-place }
  # The same mean multiplier as in healthy-20, but nobody is left to carry on at the full rate.
  everyone-half-careful:
    interventions:
      - &half { type: reduce-transmission, where: { tag: big-museum }, infectivity: 0.6, susceptibility: 0.6 }
  residents-only-half-careful: { without: { kind: [tourist, business] }, compare_to: residents-only, interventions: [*half] }
  # Transients' time in the museums counts 1.5 times, as the paper's 960 contact-hours do against our 637.
  busier-tourists:
    compare_to: residents-only
    interventions:
      - { type: reduce-transmission, who: { kind: tourist }, where: { tag: big-museum }, infectivity: 1.5, susceptibility: 1.5 }
