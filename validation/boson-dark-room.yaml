title: The dark room of the 2018 Brno study
source: >-
  Ratios of the study's table, second-hand. Only their direction is checked: an out-of-bounds write in the study's program
  changes its values
study:
  map: ../examples/maps/dark-room.map
  model: boson
  people: 500
  sweep: {js: [0.5, 2, 4], alpha: [0.2, 0.5, 0.75]}
  replications: 12
checks:
  - name: Slower at js 2 than at 4 (alpha 0.5)
    of: {metric: steps, at: {js: 2, alpha: 0.5}}
    over: {metric: steps, at: {js: 4, alpha: 0.5}}
    published: 1.77
    min: 1.2
  - name: Slower at js 0.5 than at 2 (alpha 0.5)
    of: {metric: steps, at: {js: 0.5, alpha: 0.5}}
    over: {metric: steps, at: {js: 2, alpha: 0.5}}
    published: 2.27
    min: 1.2
  - name: Much slower at alpha 0.2 than at 0.75 (js 4)
    of: {metric: steps, at: {js: 4, alpha: 0.2}}
    over: {metric: steps, at: {js: 4, alpha: 0.75}}
    published: 5.54
    min: 2
  - name: Much slower at alpha 0.2 than at 0.75 (js 2)
    of: {metric: steps, at: {js: 2, alpha: 0.2}}
    over: {metric: steps, at: {js: 2, alpha: 0.75}}
    published: 9.09
    min: 2
