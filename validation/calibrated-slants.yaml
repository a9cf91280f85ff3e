title: A crowd leaves a corridor 4 m wide that lies at an angle to the lattice
source: A requirement of this project
study:
  # Each plan has an unused wing with long walls, so that the lattice follows those and not the corridor.
  populations: [{name: all, people: 300, zone: start}]
  cases:
    level:
      map:
        file: maps/slant-level.wkt
        exits:
          A: LINESTRING (40 0, 40 4)
        zones:
          start: POLYGON ((0 0, 24 0, 24 4, 0 4, 0 0))
    at22:
      map:
        file: maps/slant-at22.wkt
        exits:
          A: LINESTRING (36.955 15.307, 35.424 19.003)
        zones:
          start: POLYGON ((0 0, 22.173 9.184, 20.642 12.88, -1.531 3.696, 0 0))
    at45:
      map:
        file: maps/slant-at45.wkt
        exits:
          A: LINESTRING (28.284 28.284, 25.456 31.113)
        zones:
          start: POLYGON ((0 0, 16.971 16.971, 14.142 19.799, -2.828 2.828, 0 0))
  replications: 20
checks:
  - name: Time at 22.5° to that at 0°
    of: {metric: time_s, case: at22}
    over: {metric: time_s, case: level}
    min: 0.95
    max: 1.05
  - name: Time at 45° to that at 0°
    of: {metric: time_s, case: at45}
    over: {metric: time_s, case: level}
    min: 0.95
    max: 1.05
