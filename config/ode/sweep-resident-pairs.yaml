# R0 and attack rate against the residents' own beta and one other: Figure 7 of the supplement to Parikh, Youssef, Swarup and Eubank,
# Scientific Reports 3:3152 (2013). Each scenario is one pair of panels, named for its second beta, and keeps the
# remaining two as estimated. The paper's axes are the outcomes r0_resident, r0_transient and r0_competing. The grid is our own.
format: 1
model: seir
days: 730
daily: none
seir:
  latent_days: 1.2           # assumed, as are the infectious days and the first cases
  infectious_days: 4.1
  groups:
    - { name: residents, people: 4134561, initial_infectious: 50 }
    - { name: transients, people: 44309, mean_stay_days: 5 }
  beta: [[0.17003, 0.011345], [1.05874, 0.25883]]   # those of two-groups.yaml

sweep:
  resident_beta: { set: seir.beta.1.1, from: 0, to: 0.5, step: 0.05 }
  other_beta:
    values: [0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 2]
    set:
      - scenarios.among-transients.set.seir.beta.2.2
      - scenarios.residents-from-transients.set.seir.beta.1.2
      - scenarios.transients-from-residents.set.seir.beta.2.1

scenarios:
  among-transients: {}
  residents-from-transients: {}
  transients-from-residents: {}
