# A business traveler's day, after Parikh et al. (2013), supplement 1.3.3.
# From the paper: the order, the share who breakfast at the hotel and the travel times. Assumed: all other times.
format: 1
travel_minutes: { min: 0, max: 60 }
days:
  - on: every-day
    activities:
      - { at: hotel, until: { min: "06:30", max: "08:00" } }
      - { at: { hotel: 0.6, restaurant: 0.4 }, minutes: { min: 20, max: 40 } }
      - { at: work, until: { min: "12:00", max: "12:45" } }
      - { at: restaurant, minutes: { min: 30, max: 60 } }
      - { at: work, until: { min: "17:00", max: "18:30" } }
      - { at: restaurant, minutes: { min: 45, max: 90 } }
