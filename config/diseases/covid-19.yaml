# COVID-19 as in 2020, with no immunity. The population needs an `age` column in whole years; a blank age counts as 40 to 49.
# Source of durations and of chances by age: the defaults of Covasim (Institute for Disease Modeling, covasim/parameters.py at
# commit 01046e6), turned here into chances of each step. Assumed: one stay in hospital and one in intensive care, whatever
# their end, and that people there infect nobody.
format: 1
name: COVID-19
# Derived: a household secondary attack rate of 16.6% (Madewell et al., JAMA Network Open, 2020), over an assumed 14 hours a day
# for 9 days, is -ln(1 - 0.166) / (840 x 9). It is a starting point: calibrate it to your own outbreak.
transmissibility: 2.4e-5
states:
  exposed:
    days: { log-normal: { mean: 4.6, sd: 4.8 } }
    next:
      - { who: { age: { max: 9 } }, to: { presymptomatic: 0.5, asymptomatic: 0.5 } }
      - { who: { age: { max: 19 } }, to: { presymptomatic: 0.55, asymptomatic: 0.45 } }
      - { who: { age: { max: 29 } }, to: { presymptomatic: 0.6, asymptomatic: 0.4 } }
      - { who: { age: { max: 39 } }, to: { presymptomatic: 0.65, asymptomatic: 0.35 } }
      - { who: { age: { max: 49 } }, to: { presymptomatic: 0.7, asymptomatic: 0.3 } }
      - { who: { age: { max: 59 } }, to: { presymptomatic: 0.75, asymptomatic: 0.25 } }
      - { who: { age: { max: 69 } }, to: { presymptomatic: 0.8, asymptomatic: 0.2 } }
      - { who: { age: { max: 79 } }, to: { presymptomatic: 0.85, asymptomatic: 0.15 } }
      - { who: { age: { max: 89 } }, to: { presymptomatic: 0.9, asymptomatic: 0.1 } }
      - { who: { age: { min: 90 } }, to: { presymptomatic: 0.9, asymptomatic: 0.1 } }
      - { to: { presymptomatic: 0.7, asymptomatic: 0.3 } }
  asymptomatic: { days: { log-normal: { mean: 8, sd: 2 } }, infectivity: 1, next: recovered }
  presymptomatic:
    days: 1
    infectivity: 1
    next:
      - { who: { age: { max: 9 } }, to: { severe: 0.001, mild: 0.999 } }
      - { who: { age: { max: 19 } }, to: { severe: 0.003, mild: 0.997 } }
      - { who: { age: { max: 29 } }, to: { severe: 0.012, mild: 0.988 } }
      - { who: { age: { max: 39 } }, to: { severe: 0.032, mild: 0.968 } }
      - { who: { age: { max: 49 } }, to: { severe: 0.049, mild: 0.951 } }
      - { who: { age: { max: 59 } }, to: { severe: 0.102, mild: 0.898 } }
      - { who: { age: { max: 69 } }, to: { severe: 0.166, mild: 0.834 } }
      - { who: { age: { max: 79 } }, to: { severe: 0.243, mild: 0.757 } }
      - { who: { age: { max: 89 } }, to: { severe: 0.273, mild: 0.727 } }
      - { who: { age: { min: 90 } }, to: { severe: 0.273, mild: 0.727 } }
      - { to: { severe: 0.049, mild: 0.951 } }
  mild: { days: { log-normal: { mean: 8, sd: 2 } }, infectivity: 1, symptomatic: true, next: recovered }
  severe: { days: { log-normal: { mean: 6.6, sd: 4.9 } }, infectivity: 1, symptomatic: true, severe: true, next: hospital }
  hospital:
    outcome: hospitalized
    days: { log-normal: { mean: 14, sd: 2.4 } }
    severe: true
    absent: true
    next:
      - { who: { age: { max: 9 } }, to: { intensive-care: 0.06, recovered: 0.94 } }
      - { who: { age: { max: 19 } }, to: { intensive-care: 0.048, recovered: 0.952 } }
      - { who: { age: { max: 29 } }, to: { intensive-care: 0.05, recovered: 0.95 } }
      - { who: { age: { max: 39 } }, to: { intensive-care: 0.05, recovered: 0.95 } }
      - { who: { age: { max: 49 } }, to: { intensive-care: 0.063, recovered: 0.937 } }
      - { who: { age: { max: 59 } }, to: { intensive-care: 0.122, recovered: 0.878 } }
      - { who: { age: { max: 69 } }, to: { intensive-care: 0.274, recovered: 0.726 } }
      - { who: { age: { max: 79 } }, to: { intensive-care: 0.432, recovered: 0.568 } }
      - { who: { age: { max: 89 } }, to: { intensive-care: 0.709, recovered: 0.291 } }
      - { who: { age: { min: 90 } }, to: { intensive-care: 0.709, recovered: 0.291 } }
      - { to: { intensive-care: 0.063, recovered: 0.937 } }
  intensive-care:
    outcome: icu
    days: { log-normal: { mean: 6.2, sd: 1.7 } }
    severe: true
    absent: true
    next:
      - { who: { age: { max: 9 } }, to: { dead: 0.667, recovered: 0.333 } }
      - { who: { age: { max: 19 } }, to: { dead: 0.25, recovered: 0.75 } }
      - { who: { age: { max: 29 } }, to: { dead: 0.278, recovered: 0.722 } }
      - { who: { age: { max: 39 } }, to: { dead: 0.308, recovered: 0.692 } }
      - { who: { age: { max: 49 } }, to: { dead: 0.454, recovered: 0.546 } }
      - { who: { age: { max: 59 } }, to: { dead: 0.284, recovered: 0.716 } }
      - { who: { age: { max: 69 } }, to: { dead: 0.21, recovered: 0.79 } }
      - { who: { age: { max: 79 } }, to: { dead: 0.273, recovered: 0.727 } }
      - { who: { age: { max: 89 } }, to: { dead: 0.476, recovered: 0.524 } }
      - { who: { age: { min: 90 } }, to: { dead: 0.929, recovered: 0.071 } }
      - { to: { dead: 0.454, recovered: 0.546 } }
  dead: { severe: true, absent: true, outcome: deaths }
  recovered: { outcome: recovered }
