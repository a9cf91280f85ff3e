title: A 1.0 m inner door passes the same flow over one, two or three cells
source: A requirement of this project
study:
  populations: [{name: all, people: 100, zone: 1}]
  doors: {2: {width: 1.0}}
  zones: {2: {measure: true}}
  cases:
    one: {map: maps/room-door-1.map}
    two: {map: maps/room-door-2.map}
    three: {map: maps/room-door-3.map}
  sweep: {preset: [design, laboratory]}
  replications: 20
checks:
  - name: Flow over one cell (design)
    of: {metric: zone_2_flow, case: one, at: {preset: design}}
    min: 1.1875
    max: 1.3125
  - name: Flow over two cells (design)
    of: {metric: zone_2_flow, case: two, at: {preset: design}}
    min: 1.1875
    max: 1.3125
  - name: Flow over three cells (design)
    of: {metric: zone_2_flow, case: three, at: {preset: design}}
    min: 1.1875
    max: 1.3125
  - name: Flow over one cell (laboratory)
    of: {metric: zone_2_flow, case: one, at: {preset: laboratory}}
    min: 1.71
    max: 1.89
  - name: Flow over two cells (laboratory)
    of: {metric: zone_2_flow, case: two, at: {preset: laboratory}}
    min: 1.71
    max: 1.89
  - name: Flow over three cells (laboratory)
    of: {metric: zone_2_flow, case: three, at: {preset: laboratory}}
    min: 1.71
    max: 1.89
  - name: Time over two cells to that over three
    of: {metric: time_s, case: two, at: {preset: design}}
    over: {metric: time_s, case: three, at: {preset: design}}
    min: 0.95
    max: 1.05
