title: With the preset sfpe, 2,400 people leave nine storeys in the time of the handbook's worked example
source: SFPE Handbook, second-hand. A street door passes 1.3 × (0.91 − 0.3) persons/s
study:
  map:
    storeys:
      ground: {file: maps/corridor-91x2.4.wkt, elevation: 0}
      upper: {file: maps/corridor-91x2.4.wkt, elevation: 3.66, repeat: 8, every: 3.66}
    stairs:
      west: {door: "LINESTRING (0 0.745, 0 1.655)", width: 1.12, riser: 0.18, tread: 0.28, exit: {width: 0.91}}
      east: {door: "LINESTRING (91 0.745, 91 1.655)", width: 1.12, riser: 0.18, tread: 0.28, exit: {width: 0.91}}
  parameters: {preset: sfpe}
  populations: [{name: staff, storey: upper, people_per_storey: 300}]
  replications: 2
checks:
  - name: Time
    of: {metric: time_s}
    published: 1524
    within: 5%
  - name: Flow through a street door
    of: {metric: flow_west}
    published: 0.793
    within: 3%
