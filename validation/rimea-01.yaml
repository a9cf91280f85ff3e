title: RiMEA 1, one person walks a corridor of 40 × 2 m at 1.33 m/s
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-01.map
  parameters: {speed: 1.33, speed_sd: 0}
  replications: 3
checks:
  - name: Time
    of: {metric: time_s}
    min: 26
    max: 34
