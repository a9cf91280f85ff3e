title: RiMEA 6, twenty people round a corner without crossing a wall
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-06.map
  populations: [{name: all, people: 20, zone: 1, speed: 1.34}]
  cases:
    twenty: {}
    alone: {populations: [{name: all, people: 1, zone: 1, speed: 1.34}]}
  replications: 100
checks:
  - name: Runs in which somebody is left
    of: {statistic: unfinished, case: twenty}
    max: 0
  - name: Quickest walk alone; 14.4 m around the corner take 10.7 s, 11.3 m through the wall 8.4 s
    of: {metric: time_s, statistic: min, case: alone}
    min: 10.7
    max: 12
  - name: Time of twenty
    of: {metric: time_s, case: twenty}
    min: 15
    max: 25
