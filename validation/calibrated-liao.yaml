title: The density just before a wide opening in a hall
source: Liao and others 2014, second-hand
study:
  map:
    file: maps/hall-18x20.wkt
    zones:
      front: POLYGON ((18.5 8, 19.5 8, 19.5 10, 18.5 10, 18.5 8))
  parameters: {preset: laboratory}
  people: 700
  zones: {front: {measure: true}}
  warmup_steps: 150
  duration_steps: 500
  cases:
    w240: {map.exits.A: "LINESTRING (20 7.8, 20 10.2)"}
    w360: {map.exits.A: "LINESTRING (20 7.2, 20 10.8)"}
    w500: {map.exits.A: "LINESTRING (20 6.5, 20 11.5)"}
  replications: 4
checks:
  - name: Density before 2.4 m
    of: {metric: zone_front_density, case: w240}
    published: 4.8
    min: 4
    max: 5.6
  - name: Density before 3.6 m
    of: {metric: zone_front_density, case: w360}
    published: 4.8
    min: 4
    max: 5.6
  - name: Density before 5 m
    of: {metric: zone_front_density, case: w500}
    published: 4.8
    min: 4
    max: 5.6
