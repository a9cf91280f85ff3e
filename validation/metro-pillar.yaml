title: Thevenet 2023, a pillar before a door
source: The study's figures, second-hand
study:
  model: metro
  people: 300
  cases:
    open: {map: ../examples/maps/gate.map}
    pillar: {map: ../examples/maps/gate-pillar.map}
  replications: 200
checks:
  - {name: Steps without the pillar, of: {metric: steps, case: open}, published: 125, within: 20%}
  - {name: Steps with the pillar, of: {metric: steps, case: pillar}, published: 110, within: 20%}
  - name: Steps with the pillar over those without
    of: {metric: steps, case: pillar}
    over: {metric: steps, case: open}
    published: 0.88
    max: 0.95
  - name: Dangerous cells with the pillar over those without
    of: {metric: dangerous, case: pillar}
    over: {metric: dangerous, case: open}
    max: 1
    known_miss: The study reports fewer dangerous cells with the pillar; its rule as described gives more
