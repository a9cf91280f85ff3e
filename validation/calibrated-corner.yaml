title: A crowd uses the whole width of a corridor 4 m wide at a corner
source: A requirement of this project
study:
  populations: [{name: all, people: 300, zone: 1}]
  cases:
    bent: {map: maps/corner.map, zones: {2: {measure: true}, 3: {measure: true}}}
    unbent: {map: maps/corner-unbent.map}
  replications: 20
checks:
  - name: Flow with the corner to that without
    of: {metric: flow, case: bent}
    over: {metric: flow, case: unbent}
    min: 0.85
    max: 1.05
  - name: Density in the outer half after the corner to that in the inner
    of: {metric: zone_3_density, case: bent}
    over: {metric: zone_2_density, case: bent}
    min: 0.5
    max: 1.5
