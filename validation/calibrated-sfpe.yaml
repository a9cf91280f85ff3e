title: With the preset sfpe, 200 people pass a door in the time of the handbook's hand calculation
source: SFPE Handbook, second-hand. The time is 200 / (1.3 × (width − 0.3 m))
study:
  map: maps/room-10x10.wkt
  people: 200
  parameters: {preset: sfpe}
  cases:
    w090: {map.exits.A: "LINESTRING (10 4.55, 10 5.45)"}
    w120: {map.exits.A: "LINESTRING (10 4.4, 10 5.6)"}
    w200: {map.exits.A: "LINESTRING (10 4, 10 6)"}
    w360: {map.exits.A: "LINESTRING (10 3.2, 10 6.8)"}
  replications: 5
checks:
  - name: Time through 0.9 m
    of: {metric: time_s, case: w090}
    published: 256.4
    within: 3%
  - name: Time through 1.2 m
    of: {metric: time_s, case: w120}
    published: 170.9
    within: 3%
  - name: Time through 2 m
    of: {metric: time_s, case: w200}
    published: 90.5
    within: 3%
  - name: Time through 3.6 m
    of: {metric: time_s, case: w360}
    published: 46.6
    within: 3%
