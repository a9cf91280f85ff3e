title: RiMEA 8, how the time of 448 people on three storeys turns on their speed
source: >-
  RiMEA guideline, second-hand. The plan is a stand-in with its rooms of 2 × 3 m and doors of 1 m, and four people a room on
  average. An effect counts if it is more than the 3 % that results are good to
study:
  map:
    storeys:
      ground:
        file: maps/rimea-08.wkt
        elevation: 0
        exits: {A: "LINESTRING (45 0, 47 0)"}
        zones: {rooms: "MULTIPOLYGON (((0 -3.2, 35.1 -3.2, 35.1 -0.2, 0 -0.2, 0 -3.2)), ((0 2.2, 35.1 2.2, 35.1 5.2, 0 5.2, 0 2.2)))"}
      upper:
        file: maps/rimea-08.wkt
        elevation: 3
        repeat: 2
        every: 3
        zones: {rooms: "MULTIPOLYGON (((0 -3.2, 44 -3.2, 44 -0.2, 0 -0.2, 0 -3.2)), ((0 2.2, 44 2.2, 44 5.2, 0 5.2, 0 2.2)))"}
    stairs:
      main: {door: "LINESTRING (47 0, 47 2)", width: 2}
  populations:
    - {name: below, storey: ground, zone: rooms, people: 128}
    - {name: above, storey: upper, zone: rooms, people_per_storey: 160}
  parameters: {speed_sd: 0}
  cases:
    slow: {parameters: {speed: 0.5}}
    middle: {parameters: {speed: 0.75}}
    fast: {parameters: {speed: 1}}
    mixed: {parameters: {speed: 0.75, speed_sd: 0.15}}
  replications: 3
checks:
  - name: Time at 1 m/s, at least what the exit's 2.5 persons/s allow
    of: {metric: time_s, case: fast}
    min: 179.2
  - name: Time at 0.75 m/s over that at 1 m/s
    of: {metric: time_s, case: middle}
    over: {metric: time_s, case: fast}
    min: 1.03
    max: 1.37
  - name: Time at 0.5 m/s over that at 0.75 m/s
    of: {metric: time_s, case: slow}
    over: {metric: time_s, case: middle}
    min: 1.03
    max: 1.55
  - name: Time at 0.75 ± 0.15 m/s over that at 0.75 m/s, which a spread cannot shorten
    of: {metric: time_s, case: mixed}
    over: {metric: time_s, case: middle}
    min: 0.97
