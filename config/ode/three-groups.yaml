# Residents split by whether they meet transients, and closed museums: sections 3.1.2 and 3.2.1 of the supplement to Parikh,
# Youssef, Swarup and Eubank, Scientific Reports 3:3152 (2013). Its fourth group, transients who meet no resident, is empty.
#
# The paper's R0 is 1.375; the assumed durations give 1.363. Its closed form for R0 (Eq. 20 and 21) is garbled in print, so R0 is
# taken from the next-generation matrix.
format: 1
model: seir
days: 600
seir:
  latent_days: 1.2           # assumed, as are the infectious days and the first cases
  infectious_days: 4.1
  groups:                    # Table 31
    - { name: rr, people: 3400201, initial_infectious: 41 }   # residents who meet only residents
    - { name: rt, people: 734360, initial_infectious: 9 }     # residents who also meet transients
    - { name: tr, people: 44309, mean_stay_days: 5 }          # transients
  beta:                      # Table 30, without intervention
    - [0.1150, 0.0274, 0]
    - [0.1268, 0.1737, 0.0655]
    - [0, 1.0857, 0.2526]

scenarios:
  open: {}

  # Table 30's closed matrix inherits a fault of Table 29: a contact between rt and tr lasts 0.11 hours for one and 0.85 for the
  # other, and rt's hours with rt and tr repeat the open table's. It gives an R0 of 0.62, and so overstates what closing does.
  closed-throughout:
    set:
      seir.beta: [[0.1147, 0.0270, 0], [0.1245, 0.0222, 0.0064], [0, 0.7910, 0.1944]]

  # The paper does not say when the museums close. The trigger is assumed.
  closed-5-days:
    set:
      seir.periods:
        - start: { when: infectious, reaches: 25000 }
          days: 5
          beta: [[0.1147, 0.0270, 0], [0.1245, 0.0222, 0.0064], [0, 0.7910, 0.1944]]
  closed-14-days:
    set:
      seir.periods:
        - start: { when: infectious, reaches: 25000 }
          days: 14
          beta: [[0.1147, 0.0270, 0], [0.1245, 0.0222, 0.0064], [0, 0.7910, 0.1944]]

  # The paper seems to count a contact within a group for only one of its two people. This counts it for both.
  diagonal-doubled:
    set: { seir.beta.1.1: 0.2300, seir.beta.2.2: 0.3474, seir.beta.3.3: 0.5052 }
