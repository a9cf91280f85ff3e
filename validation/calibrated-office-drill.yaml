title: A drill in an office of six levels in Helsinki, where 274 people were timed as they entered one stair
source: >-
  Hostikka and others 2007, VTT Working Papers 85, second-hand through FDS+Evac's case of it. Here the entries are gathered into
  bursts of at most 30 s on each level, and a level's two doors of 1 m are one of 2 m.
  The street door counted 281 people in all
study:
  map:
    storeys:
      ground:
        file: maps/drill-hall.wkt
        elevation: 0
        exits: {street: "LINESTRING (1.5 10.25, 2.57 10.25)"}
        zones: {foot: "POLYGON ((0 0, 3 0, 3 1.5, 0 1.5, 0 0))"}
      upper: {file: maps/landing-2x2.wkt, elevation: 4, repeat: 5, every: 3.5}
    stairs:
      main: {door: "LINESTRING (0 0, 2 0)", width: 1.25, riser: 0.135, tread: 0.26}
  populations:
    - {storey: ground, zone: foot, people: 5, arrival: {uniform: [48, 57]}}
    - {storey: ground, zone: foot, people: 1, arrival: 67}
    - {storey: ground, zone: foot, people: 24, arrival: {uniform: [115, 140]}}
    - {storey: ground, zone: foot, people: 6, arrival: {uniform: [151, 159]}}
    - {storey: ground, zone: foot, people: 19, arrival: {uniform: [167, 196]}}
    - {storey: ground, zone: foot, people: 19, arrival: {uniform: [197, 222]}}
    - {storey: ground, zone: foot, people: 3, arrival: {uniform: [231, 235]}}
    - {storey: ground, zone: foot, people: 1, arrival: 249}
    - {storey: ground, zone: foot, people: 2, arrival: {uniform: [258, 260]}}
    - {storey: ground, zone: foot, people: 1, arrival: 286}
    - {storey: ground, zone: foot, people: 1, arrival: 332}
    - {storey: upper-1, people: 3, arrival: {uniform: [141, 144]}}
    - {storey: upper-1, people: 2, arrival: {uniform: [225, 227]}}
    - {storey: upper-2, people: 4, arrival: {uniform: [42, 46]}}
    - {storey: upper-2, people: 7, arrival: {uniform: [60, 66]}}
    - {storey: upper-2, people: 3, arrival: {uniform: [92, 95]}}
    - {storey: upper-2, people: 1, arrival: 187}
    - {storey: upper-2, people: 2, arrival: {uniform: [285, 287]}}
    - {storey: upper-2, people: 3, arrival: {uniform: [300, 302]}}
    - {storey: upper-3, people: 12, arrival: {uniform: [76, 91]}}
    - {storey: upper-3, people: 31, arrival: {uniform: [100, 130]}}
    - {storey: upper-3, people: 35, arrival: {uniform: [130, 159]}}
    - {storey: upper-3, people: 26, arrival: {uniform: [160, 190]}}
    - {storey: upper-3, people: 20, arrival: {uniform: [191, 221]}}
    - {storey: upper-3, people: 5, arrival: {uniform: [222, 229]}}
    - {storey: upper-3, people: 4, arrival: {uniform: [312, 317]}}
    - {storey: upper-4, people: 2, arrival: {uniform: [258, 259]}}
    - {storey: upper-5, people: 3, arrival: {uniform: [27, 32]}}
    - {storey: upper-5, people: 2, arrival: {uniform: [48, 49]}}
    - {storey: upper-5, people: 12, arrival: {uniform: [62, 77]}}
    - {storey: upper-5, people: 3, arrival: {uniform: [86, 89]}}
    - {storey: upper-5, people: 1, arrival: 121}
    - {storey: upper-5, people: 3, arrival: {uniform: [149, 156]}}
    - {storey: upper-5, people: 1, arrival: 166}
    - {storey: upper-5, people: 1, arrival: 175}
    - {storey: upper-5, people: 1, arrival: 203}
    - {storey: upper-5, people: 2, arrival: {uniform: [215, 218]}}
    - {storey: upper-5, people: 3, arrival: {uniform: [235, 240]}}
  sweep: {duration_steps: [1200, 1800, 2400, 3000, 3600]}
  replications: 10
checks:
  - name: Out after 120 s
    of: {metric: evacuated, at: {duration_steps: 1200}}
    published: 21
    within: 10%
  - name: Out after 180 s
    of: {metric: evacuated, at: {duration_steps: 1800}}
    published: 88
    within: 10%
    known_miss: While the queue builds up, people get out about 8 s sooner than they did
  - name: Out after 240 s
    of: {metric: evacuated, at: {duration_steps: 2400}}
    published: 173
    within: 10%
  - name: Out after 300 s
    of: {metric: evacuated, at: {duration_steps: 3000}}
    published: 247
    within: 10%
  - name: Out after 360 s
    of: {metric: evacuated, at: {duration_steps: 3600}}
    published: 281
    within: 10%
