title: Gaps in a wall that are not declared as doors pass about the same flow for each metre
source: A requirement of this project
study:
  populations: [{name: all, people: 500, zone: 1}]
  zones: {2: {measure: true}}
  cases:
    w120: {map: maps/hall-gap-3.map}
    w240: {map: maps/hall-gap-6.map}
    w480: {map: maps/hall-gap-12.map}
  sweep: {preset: [design, laboratory]}
  replications: 10
checks:
  - name: Flow through 1.2 m, within 10 % of 1.5 (design)
    of: {metric: zone_2_flow, case: w120, at: {preset: design}}
    min: 1.35
    max: 1.65
  - name: Flow through 2.4 m, within 10 % of 3.0 (design)
    of: {metric: zone_2_flow, case: w240, at: {preset: design}}
    min: 2.7
    max: 3.3
  - name: Flow through 4.8 m, within 10 % of 6.0 (design)
    of: {metric: zone_2_flow, case: w480, at: {preset: design}}
    min: 5.4
    max: 6.6
  - name: Flow through 1.2 m, within 10 % of 2.16 (laboratory)
    of: {metric: zone_2_flow, case: w120, at: {preset: laboratory}}
    min: 1.944
    max: 2.376
  - name: Flow through 2.4 m, within 10 % of 4.32 (laboratory)
    of: {metric: zone_2_flow, case: w240, at: {preset: laboratory}}
    min: 3.888
    max: 4.752
  - name: Flow through 4.8 m, within 10 % of 8.64 (laboratory)
    of: {metric: zone_2_flow, case: w480, at: {preset: laboratory}}
    min: 7.776
    max: 9.504
