# What testing, tracing, isolation and vaccination would do against the same influenza. Every figure of theirs is assumed.
format: 1
name: Tests, tracing and vaccines in Washington, DC
population: ../populations/washington-dc
disease: diseases/influenza.yaml
days: 120
replicates: 10
initial:
  - { share: 2.5e-5, who: { kind: resident } }
groups:
  seniors: { kind: resident, age: { min: 65 } }
scenarios:
  none: {}
  stay-home-when-ill:
    interventions:
      - { type: isolate, on: symptoms, delay: 1, for_days: 5, compliance: 0.3 }
  test-and-trace:
    interventions:
      - &test { type: test, on: symptoms, compliance: 0.2, sensitivity: 0.8, specificity: 0.99, delay: 1 }
      - &isolate { type: isolate, on: positive-test, for_days: 5, compliance: 0.8 }
      - &trace { type: trace, on: positive-test, coverage: 0.3, delay: 1, for_days: 5, compliance: 0.5 }
  vaccination:
    interventions:
      - &vaccinate
        type: vaccinate
        who: { kind: resident }
        priority: [{ age: { min: 65 } }, { age: { max: 17 } }]
        daily_share: 0.003
        start: { day: 20 }
        delay: 14
        compliance: 0.6
        efficacy: { infection: 0.5, transmission: 0.2 }
  everything:
    interventions: [*test, *isolate, *trace, *vaccinate]
