# R0 and attack rate against each beta in turn, from 0 to 2: Figure 10 of the supplement to Parikh, Youssef, Swarup and Eubank,
# Scientific Reports 3:3152 (2013). Each scenario varies one beta of three-groups.yaml and keeps the other six.
format: 1
model: seir
days: 600
daily: none
seir:
  latent_days: 1.2           # assumed, as are the infectious days and the first cases
  infectious_days: 4.1
  groups:                    # Table 31
    - { name: rr, people: 3400201, initial_infectious: 41 }
    - { name: rt, people: 734360, initial_infectious: 9 }
    - { name: tr, people: 44309, mean_stay_days: 5 }
  beta: [[0.1150, 0.0274, 0], [0.1268, 0.1737, 0.0655], [0, 1.0857, 0.2526]]   # Table 30

sweep:
  rate:
    values: { from: 0, to: 2, step: 0.05 }
    set:
      - scenarios.rr-from-rr.set.seir.beta.1.1
      - scenarios.rr-from-rt.set.seir.beta.1.2
      - scenarios.rt-from-rr.set.seir.beta.2.1
      - scenarios.rt-from-rt.set.seir.beta.2.2
      - scenarios.rt-from-tr.set.seir.beta.2.3
      - scenarios.tr-from-rt.set.seir.beta.3.2
      - scenarios.tr-from-tr.set.seir.beta.3.3

scenarios:
  rr-from-rr: {}
  rr-from-rt: {}
  rt-from-rr: {}
  rt-from-rt: {}
  rt-from-tr: {}
  tr-from-rt: {}
  tr-from-tr: {}
