title: Kirchner and Schadschneider 2002, Fig. 5
source: Read off the graph, second-hand
study:
  map: ../examples/maps/one-door.map
  model: floor-field
  people: 1116
  parameters: {distance: straight}
  sweep: {ks: [0.4, 1, 10]}
  replications: 20
checks:
  - name: Steps at ks 0.4
    of: {metric: steps, at: {ks: 0.4}}
    published: 4370
    within: 3%
  - name: Steps at ks 1
    of: {metric: steps, at: {ks: 1}}
    published: 3020
    within: 3%
  - name: Steps at ks 10
    of: {metric: steps, at: {ks: 10}}
    published: 2230
    within: 3%
