# Residents and transients, each mixing evenly: section 3.1.1 of the supplement to Parikh, Youssef, Swarup and Eubank,
# Scientific Reports 3:3152 (2013).
#
# The paper prints no two-group matrix. These come from its Table 29, with rr (3,400,201 people) and rt (734,360) merged:
# contacts are averaged over people, and hours over contacts. Merging hides the residents who meet most people, so R0 falls from
# 1.36 in three-groups.yaml to 0.90, and there is no epidemic unless transients stay longer.
format: 1
model: seir
days: 730
seir:
  latent_days: 1.2           # assumed, as are the infectious days and the first cases
  infectious_days: 4.1
  groups:
    - { name: residents, people: 4134561, initial_infectious: 50 }
    - { name: transients, people: 44309, mean_stay_days: 5 }
  transmissibility: 4.0e-5   # per minute
  contacts_per_person: [[106.73, 42.98], [4010.9, 719.1]]
  hours_per_contact: [[0.6643, 0.11], [0.11, 0.15]]

scenarios:
  open: {}
  no-contact-with-transients:
    set: { seir.contacts_per_person.1.2: 0, seir.contacts_per_person.2.1: 0 }
  stay-2-days:
    set: { seir.groups.2.mean_stay_days: 2 }
  stay-15-days:
    set: { seir.groups.2.mean_stay_days: 15 }

  # The paper seems to count a contact within a group for only one of its two people. This doubles Table 29's diagonal first.
  diagonal-doubled:
    set:
      seir.contacts_per_person: [[199.51, 42.98], [4010.9, 1438.2]]
      seir.hours_per_contact: [[0.6163, 0.11], [0.11, 0.15]]

  # The closed table has one contact last 0.11 hours for the resident and 0.85 for the transient.
  closed-as-printed:
    set:
      seir.contacts_per_person: [[42.19, 4.174], [388.3, 71]]
      seir.hours_per_contact: [[1.4061, 0.11], [0.85, 1.14]]

  # Not the paper's figures: contact among transients tripled, to show the endemic point P3 in equilibria.csv.
  endemic-in-transients:
    set: { seir.contacts_per_person.2.2: 2157.3 }
