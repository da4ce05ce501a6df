# Influenza in a Washington of one twentieth the size, with and without its visitors and two interventions.
format: 1
name: Quickstart
population: ../populations/washington-dc
scale: 0.05
disease: diseases/influenza.yaml
days: 150
replicates: 20
seed: 1
initial:
  - { share: 0.0002, who: { kind: resident } }
groups:
  children: { kind: resident, age: { max: 17 } }
  seniors: { kind: resident, age: { min: 65 } }
ode:
  groups: [homogeneous, kind, exposure, museum, age, corrected]
  compare_on: resident
scenarios:
  none: {}
  residents-only:
    without: { kind: [tourist, business] }
  museums-closed:
    interventions:
      - type: close
        where: { tag: big-museum }
        start: { when: infectious, group: resident, reaches_share: 0.012 }
        days: 14
        instead: similar-place
  hand-washing:
    interventions:
      - { type: reduce-transmission, where: { tag: big-museum }, compliance: 0.5, infectivity: 0.4, susceptibility: 0.4 }
