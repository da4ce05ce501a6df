# Influenza as in Parikh, Youssef, Swarup and Eubank, Scientific Reports 3:3152 (2013).
format: 1
name: Influenza
transmissibility: 4.0e-5   # sourced: the paper's supplement, section 3.1.1; per minute in one room
states:                    # assumed: the supplement gives no durations
  exposed:    { days: { 1: 0.3, 2: 0.5, 3: 0.2 }, next: infectious }
  infectious: { days: { 3: 0.3, 4: 0.4, 5: 0.2, 6: 0.1 }, infectivity: 1, symptomatic: true, next: recovered }
  recovered:  {}
