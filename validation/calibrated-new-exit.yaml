title: A new exit of 0.8 m speeds up a hall of 400 with a main exit of 3 m
source: A requirement of this project
study:
  map:
    file: maps/hall-18x20.wkt
    exits:
      main: LINESTRING (20 7.5, 20 10.5)
      side: LINESTRING (0 8.6, 0 9.4)
  populations: [{name: all, people: 400}]
  cases:
    before: {open_exits: [main]}
    after: {}
    little-known: {populations.all.knows.side: 10%}
  replications: 20
checks:
  # Its width could bring the time down to 3 / 3.8 = 0.79, and it must win at least half of that.
  - name: Time with it to that without
    of: {metric: time_s, case: after}
    over: {metric: time_s, case: before}
    min: 0.77
    max: 0.895
  # On average 40 know it, and the mean of 20 runs has a deviation of 1.3.
  - name: People who take it when a tenth know it
    of: {metric: exit_side, case: little-known}
    min: 1
    max: 44
