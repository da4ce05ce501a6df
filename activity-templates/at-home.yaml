# The day of an adult who is not employed. Every value is assumed.
format: 1
travel_minutes: { min: 5, max: 25 }
days:
  - on: every-day
    activities:
      - { at: home, until: { min: "08:30", max: "16:00" } }
      - { at: shop, chance: 0.6, minutes: { min: 20, max: 75 } }
      - { at: leisure, chance: 0.35, minutes: { min: 60, max: 150 } }
      - { at: restaurant, chance: 0.25, minutes: { min: 40, max: 80 } }
