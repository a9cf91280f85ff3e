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
  # The shortest way is 14.2 m, or 10.6 s. A body keeps 0.2 m from the corner, which adds 0.3 m; and 5 % is allowed.
  - name: Quickest walk alone, which would take 8.3 s through the wall
    of: {metric: time_s, statistic: min, case: alone}
    min: 10.6
    max: 11.4
  # At least the shortest walk and 19 headways of 0.4 s. At most the longest walk, 14.9 s, and 20 headways at 85 % of capacity.
  - name: Time of twenty
    of: {metric: time_s, case: twenty}
    min: 18.2
    max: 24.3
