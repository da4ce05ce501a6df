# The day of a child who is not yet at school. Every value is assumed.
format: 1
travel_minutes: { min: 5, max: 20 }
days:
  - on: every-day
    activities:
      - { at: home, until: { min: "09:00", max: "16:00" } }
      - { at: { shop: 0.5, leisure: 0.5 }, chance: 0.5, minutes: { min: 30, max: 90 } }
