# An employed resident's week. Every value is assumed.
format: 1
travel_minutes: { min: 10, max: 35 }
days:
  - on: weekdays
    activities:
      - { at: home, until: { min: "06:30", max: "08:45" } }
      - { at: work, minutes: { min: 420, max: 510 } }
      - { at: shop, chance: 0.3, minutes: { min: 15, max: 50 } }
      - { at: { restaurant: 0.55, leisure: 0.33, night-life: 0.12 }, chance: 0.35, minutes: { min: 45, max: 110 } }
  - on: weekend
    activities:
      - { at: home, until: { min: "09:00", max: "15:00" } }
      - { at: shop, chance: 0.55, minutes: { min: 20, max: 80 } }
      - { at: leisure, chance: 0.4, minutes: { min: 60, max: 180 } }
      - { at: home, until: { min: "17:30", max: "20:00" } }
      - { at: { restaurant: 0.7, night-life: 0.3 }, chance: 0.35, minutes: { min: 60, max: 130 } }
