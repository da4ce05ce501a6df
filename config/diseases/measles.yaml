# Measles in people with no immunity. Start the immune in `recovered`, under the study's `initial`.
# Source: US CDC figures as given by the Group on Immunization Education (immunizationed.org): 10 to 12 days from exposure to the
# prodrome, which lasts 2 to 4 days, and 14 on average to the rash. Assumed: even shares within those ranges, and that a case is
# infectious from the prodrome until 4 days into the rash. Complications are left out.
format: 1
name: Measles
# Derived: the usual figure of 90% of susceptible household contacts infected, over an assumed 14 hours a day for 7 days, is
# -ln(1 - 0.9) / (840 x 7). Measles also lingers in the air and passes between rooms, which the model leaves out.
transmissibility: 3.9e-4
states:
  exposed:   { days: { 9: 0.3333, 10: 0.3334, 11: 0.3333 }, next: prodrome }   # from the day after exposure
  prodrome:  { days: { 2: 0.3333, 3: 0.3334, 4: 0.3333 }, infectivity: 1, symptomatic: true, next: rash }
  rash:      { days: 4, infectivity: 1, symptomatic: true, next: recovered }
  recovered: {}
