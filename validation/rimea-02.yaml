title: RiMEA 2, one person walks up a stair of 10 × 2 m
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-02.map
  populations: [{name: walker, people: 1, zone: 2, speed: 1.34}]
  zones: {1: {speed_factor: 0.45}}
  replications: 3
checks:
  - name: Time, within 5 % of 10 m at 0.60 m/s
    of: {metric: time_s}
    min: 15.75
    max: 17.41
