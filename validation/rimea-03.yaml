title: RiMEA 3, one person walks down a stair of 10 × 2 m
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-02.map
  populations: [{name: walker, people: 1, zone: 2, speed: 1.34}]
  zones: {1: {speed_factor: 0.52}}
  replications: 3
checks:
  - name: Time, within 5 % of 10 m at 0.70 m/s
    of: {metric: time_s}
    min: 13.63
    max: 15.07
