# What a FRED population lacks: times, rooms, and places other than homes, schools and workplaces. Every value is assumed.
format: 1
seed: 1
calendar: week
schedules:
  - { who: { enrollment: enrolled }, template: pupil }
  - { who: { employment: employed }, template: worker }
  - { who: { age: { max: 4 } }, template: young-child }
  - { template: at-home }
places:
  work: { room_capacity: 25, decay_km: 12, members: { group_size: 12 } }
  school: { room_capacity: 25, decay_km: 2, members: { group_size: 22, by_age: true } }
  shop: { room_capacity: 25, decay_km: 3, generated: [{ residents_per_place: 400, size: { median: 8, spread: 1 } }] }
  leisure: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 1000, size: { median: 8, spread: 0.8 } }] }
  restaurant: { room_capacity: 25, decay_km: 4, generated: [{ residents_per_place: 700, size: { median: 15, spread: 0.7 } }] }
  night-life: { room_capacity: 25, decay_km: 6, generated: [{ residents_per_place: 5000, size: { median: 12, spread: 0.7 } }] }
