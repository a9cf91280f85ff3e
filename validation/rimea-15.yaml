title: RiMEA 15, 500 people round a corner 20 m wide
source: RiMEA guideline, second-hand
study:
  populations: [{name: all, people: 500, zone: 1}]
  cases:
    short: {map: maps/rimea-15-short.map}        # 44 m, as the corner's inner wall
    corner: {map: maps/rimea-15-corner.map}
    long: {map: maps/rimea-15-long.map}          # 75.4 m, as its middle line
  replications: 20
checks:
  - name: Time, corner to short
    of: {metric: time_s, case: corner}
    over: {metric: time_s, case: short}
    min: 1.01
  - name: Time, corner to long
    of: {metric: time_s, case: corner}
    over: {metric: time_s, case: long}
    max: 0.99
  - name: Time for three quarters, corner to short
    of: {metric: t75_s, case: corner}
    over: {metric: t75_s, case: short}
    min: 1.01
  - name: Time for three quarters, corner to long
    of: {metric: t75_s, case: corner}
    over: {metric: t75_s, case: long}
    max: 0.99
