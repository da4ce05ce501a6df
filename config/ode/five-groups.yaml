# Healthy behavior in the museums: section 3.2.2 of the supplement to Parikh, Youssef, Swarup and Eubank, Scientific Reports
# 3:3152 (2013). A + marks those who visit the museums.
#
# This is the network of three-groups.yaml, yet R0 is 2.88 here and 1.36 there: the grouping decides the answer. The same people
# visit the museums every day, and that core drives the epidemic.
format: 1
model: seir
days: 365
seir:
  latent_days: 1.2           # assumed, as are the infectious days and the first cases
  infectious_days: 4.1
  groups:                    # Table 31
    - { name: rr-, people: 3400201, initial_infectious: 41 }
    - { name: rt+, people: 190124, initial_infectious: 2 }
    - { name: rt-, people: 544236, initial_infectious: 7 }
    - { name: tr+, people: 24450, mean_stay_days: 5 }
    - { name: tr-, people: 19859, mean_stay_days: 5 }
  beta:                      # Table 33 (outside the museums) plus Table 34 (inside)
    - [0.1151, 0.0071, 0.0203, 0, 0]
    - [0.1270, 0.3811, 0.0292, 0.2170, 0.0008]
    - [0.1268, 0.0102, 0.0903, 0.0033, 0.0084]
    - [0, 1.7335, 0.0739, 0.4093, 0.0303]
    - [0, 0.0077, 0.2301, 0.0373, 0.0247]

# Half the visitors cut their infectivity and susceptibility to a share e. Eq. 27 multiplies Table 34 by (1 + e)/2.
scenarios:
  none: {}
  healthy-80:
    set: { seir.beta.2.2: 0.34337, seir.beta.2.4: 0.19535, seir.beta.4.2: 1.56056, seir.beta.4.4: 0.37893 }
  healthy-60:
    set: { seir.beta.2.2: 0.30564, seir.beta.2.4: 0.1737, seir.beta.4.2: 1.38762, seir.beta.4.4: 0.34856 }
  healthy-40:
    set: { seir.beta.2.2: 0.26791, seir.beta.2.4: 0.15205, seir.beta.4.2: 1.21468, seir.beta.4.4: 0.31819 }
  healthy-20:
    set: { seir.beta.2.2: 0.23018, seir.beta.2.4: 0.1304, seir.beta.4.2: 1.04174, seir.beta.4.4: 0.28782 }

  # Among agents both sides of a contact are scaled, which squares that factor.
  healthy-40-both-sides:
    set: { seir.beta.2.2: 0.188677, seir.beta.2.4: 0.106585, seir.beta.4.2: 0.851506, seir.beta.4.4: 0.254413 }
