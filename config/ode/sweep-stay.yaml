# Attack rates against the transients' length of stay: Figure 6 of the supplement to Parikh, Youssef, Swarup and Eubank,
# Scientific Reports 3:3152 (2013).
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
  stay: { set: seir.groups.2.mean_stay_days, from: 1, to: 15, step: 1 }

scenarios:
  as-printed: {}

  # The paper seems to count a contact within a group for only one of its two people. This counts it for both.
  diagonal-doubled:
    set: { seir.beta.1.1: 0.29488, seir.beta.2.2: 0.51766 }
