title: Flows through doors of 0.4 to 1.2 m in the laboratory
source: Kretz and others 2006, second-hand
study:
  map: maps/room-10x10.wkt
  people: 100
  parameters: {preset: laboratory}
  cases:
    w040: {map.exits.A: "LINESTRING (10 4.8, 10 5.2)"}
    w050: {map.exits.A: "LINESTRING (10 4.75, 10 5.25)"}
    w060: {map.exits.A: "LINESTRING (10 4.7, 10 5.3)"}
    w070: {map.exits.A: "LINESTRING (10 4.65, 10 5.35)"}
    w080: {map.exits.A: "LINESTRING (10 4.6, 10 5.4)"}
    w090: {map.exits.A: "LINESTRING (10 4.55, 10 5.45)"}
    w100: {map.exits.A: "LINESTRING (10 4.5, 10 5.5)"}
    w120: {map.exits.A: "LINESTRING (10 4.4, 10 5.6)"}
  replications: 30
checks:
  - name: Flow through 0.4 m
    of: {metric: flow, case: w040}
    published: 0.89
    within: 12%
  - name: Flow through 0.5 m
    of: {metric: flow, case: w050}
    published: 1.02
    within: 12%
  - name: Flow through 0.6 m
    of: {metric: flow, case: w060}
    published: 1.12
    within: 12%
  - name: Flow through 0.7 m
    of: {metric: flow, case: w070}
    published: 1.24
    within: 12%
  - name: Flow through 0.8 m
    of: {metric: flow, case: w080}
    published: 1.42
    within: 12%
  - name: Flow through 0.9 m
    of: {metric: flow, case: w090}
    published: 1.58
    within: 12%
  - name: Flow through 1 m
    of: {metric: flow, case: w100}
    published: 1.85
    within: 12%
  - name: Flow through 1.2 m
    of: {metric: flow, case: w120}
    published: 2.14
    within: 12%
