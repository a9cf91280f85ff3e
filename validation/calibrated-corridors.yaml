title: A saturated corridor of 15 m carries its capacity of 1.25 persons/(m·s)
source: A requirement of this project, which allows 90 to 103 %
study:
  parameters: {flow_sd: 0}
  warmup_steps: 400
  duration_steps: 1400
  cases:
    w060:
      map:
        file: maps/corridor-0.6x15.wkt
        exits:
          A: LINESTRING (15 -0.3, 15 0.3)
        zones:
          hall: POLYGON ((-14 -7, 0 -7, 0 7, -14 7, -14 -7))
      populations: [{name: all, people: 132, zone: hall}]
    w120:
      map:
        file: maps/corridor-1.2x15.wkt
        exits:
          A: LINESTRING (15 -0.6, 15 0.6)
        zones:
          hall: POLYGON ((-14 -7, 0 -7, 0 7, -14 7, -14 -7))
      populations: [{name: all, people: 264, zone: hall}]
    w240:
      map:
        file: maps/corridor-2.4x15.wkt
        exits:
          A: LINESTRING (15 -1.2, 15 1.2)
        zones:
          hall: POLYGON ((-14 -7, 0 -7, 0 7, -14 7, -14 -7))
      populations: [{name: all, people: 528, zone: hall}]
  replications: 8
checks:
  - name: Flow in 0.6 m
    of: {metric: flow, case: w060}
    published: 0.75
    min: 0.675
    max: 0.772
  - name: Flow in 1.2 m
    of: {metric: flow, case: w120}
    published: 1.5
    min: 1.35
    max: 1.545
  - name: Flow in 2.4 m
    of: {metric: flow, case: w240}
    published: 3
    min: 2.7
    max: 3.09
