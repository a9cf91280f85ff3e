title: A corridor of 1.8 × 8 m that ends in a narrower opening
source: Zhang and others 2011, second-hand
study:
  map:
    file: maps/corridor-1.8m.wkt
    zones:
      hall: POLYGON ((-14 -7, 0 -7, 0 7, -14 7, -14 -7))
      middle: POLYGON ((3 -0.9, 5 -0.9, 5 0.9, 3 0.9, 3 -0.9))
  parameters: {preset: laboratory, specific_flow: 2.0}      # this group's own, from the opening of 1.2 m
  populations: [{name: all, people: 350, zone: hall}]
  zones: {middle: {measure: true}}
  warmup_steps: 300
  duration_steps: 800
  cases:
    w180: {map.exits.A: "LINESTRING (8 -0.9, 8 0.9)"}
    w120: {map.exits.A: "LINESTRING (8 -0.6, 8 0.6)"}
    w095: {map.exits.A: "LINESTRING (8 -0.475, 8 0.475)"}
    w070: {map.exits.A: "LINESTRING (8 -0.35, 8 0.35)"}
  replications: 30
checks:
  - name: Flow through 1.8 m
    of: {metric: flow, case: w180}
    published: 2.87
    within: 12%
  - name: Flow through 1.2 m
    of: {metric: flow, case: w120}
    published: 2.4
    within: 12%
  - name: Flow through 0.95 m
    of: {metric: flow, case: w095}
    published: 1.81
    within: 12%
  - name: Flow through 0.7 m
    of: {metric: flow, case: w070}
    published: 1.66
    within: 12%
  - name: Density in the corridor before 1.8 m
    of: {metric: zone_middle_density, case: w180}
    published: 1.6
    within: 25%
  - name: Density in the corridor before 1.2 m
    of: {metric: zone_middle_density, case: w120}
    published: 2.1
    within: 25%
  - name: Density in the corridor before 0.95 m
    of: {metric: zone_middle_density, case: w095}
    published: 2.4
    within: 25%
  - name: Density in the corridor before 0.7 m
    of: {metric: zone_middle_density, case: w070}
    published: 3.0
    within: 25%
