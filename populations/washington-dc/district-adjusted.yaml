# The District with the options that bring its age mixing nearer to published matrices; see docs/validation-population.md.
extends: district.yaml
name: District of Columbia, with teachers and wider families
residents: { sibling_spread_years: 8 }            # adjusted toward the matrices
places:
  work: { members: { commuting: { outside: away } } }
  school: { members: { mixed_share: 0.2, staff: { from: work, per_group: 2 } } }   # adjusted toward the matrices
