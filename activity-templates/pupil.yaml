# A pupil's week. Every value is assumed.
format: 1
travel_minutes: { min: 5, max: 25 }
days:
  - on: weekdays
    activities:
      - { at: home, until: { min: "07:45", max: "08:15" } }
      - { at: school, until: { min: "14:30", max: "15:00" } }
      - { at: { leisure: 0.7, shop: 0.3 }, chance: 0.35, minutes: { min: 40, max: 100 } }
  - on: weekend
    activities:
      - { at: home, until: { min: "09:00", max: "15:00" } }
      - { at: leisure, chance: 0.5, minutes: { min: 60, max: 180 } }
      - { at: { shop: 0.6, restaurant: 0.4 }, chance: 0.4, minutes: { min: 30, max: 80 } }
