# A tourist party's day, after Parikh et al. (2013), supplement 1.2.3.
# From the paper: the order, the shares, lunch after noon and the travel times. Assumed: all other times.
format: 1
travel_minutes: { min: 0, max: 60 }
days:
  - on: every-day
    activities:
      - { at: hotel, until: { min: "07:30", max: "09:00" } }
      - { at: { hotel: 0.6, restaurant: 0.4 }, minutes: { min: 25, max: 50 } }
      - { at: sight, not_before: "10:00", minutes: { min: 90, max: 180 }, repeat_until: "11:45" }
      - { at: restaurant, not_before: "12:00", minutes: { min: 30, max: 60 } }
      - { at: sight, minutes: { min: 90, max: 180 }, repeat_until: "17:45" }
      - { at: restaurant, not_before: "18:00", minutes: { min: 45, max: 90 } }
      - { at: night-life, chance: 0.5, minutes: { min: 60, max: 120 } }
