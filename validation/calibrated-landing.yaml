title: A storey's stream and the stream from above share a full stair about evenly
source: Boyce, Purser and Shields found 50 %, and Galea and others 60 %; second-hand
study:
  map:
    storeys:
      upper: {file: maps/room-10x10.wkt, elevation: 3.5, repeat: 2, every: 3.5}
    stairs:
      main: {door: "LINESTRING (0 4, 0 4.9)", width: 1.2, exit: {width: 2, elevation: 0}}
  populations: [{name: joining, storey: upper-1, people: 250}, {name: above, storey: upper-2, people: 250}]
  cases:
    usual: {}
    wide-door: {map.stairs.main.door: "LINESTRING (0 4, 0 5.4)"}
    queue: {map.stairs.main.exit.width: 0.8}
  duration_steps: 3000
  replications: 4
checks:
  - name: The lower storey's share of those who got out, by a door of 0.9 m
    of: {metric: pop_joining_evacuated, case: usual}
    over: {metric: evacuated, case: usual}
    published: 0.5
    min: 0.4
    max: 0.6
  - name: The lower storey's share of those who got out, by a door of 1.4 m
    of: {metric: pop_joining_evacuated, case: wide-door}
    over: {metric: evacuated, case: wide-door}
    published: 0.5
    min: 0.4
    max: 0.6
  - name: The lower storey's share of those who got out, behind a narrow street door
    of: {metric: pop_joining_evacuated, case: queue}
    over: {metric: evacuated, case: queue}
    published: 0.5
    min: 0.4
    max: 0.6
