# The same 14 scenarios where the paper's one repeated day gives way to a week. With no fixed core of daily museum visitors the
# epidemic is far slower, so it runs for longer.
extends: washington-dc.yaml
name: Transients and museums in Washington, DC, over a seven-day week
population: ../populations/washington-dc/week.yaml
days: 365
replicates: 20
initial:
  - { share: 1e-4, who: { kind: resident } }   # assumed: the fitted 13 cases would often die out here
calibrate:
