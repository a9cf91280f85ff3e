title: Thevenet 2023, a platform of 100 m
source: The study's figures, second-hand
study:
  map: ../examples/maps/platform.map
  model: metro
  cases:
    few: {people: 100}
    busy: {people: 600}
    full: {people: 900}
    overfull: {people: 1000}
    jammed: {people: 1250}
    no-repulsion: {people: 600, parameters: {repulsion: 0}}
  replications: 60
checks:
  - {name: Steps for 100 people, of: {metric: steps, case: few}, published: 107, within: 20%}
  - {name: Steps for 600 people, of: {metric: steps, case: busy}, published: 129, within: 20%}
  - {name: Steps for 900 people, of: {metric: steps, case: full}, published: 140, within: 20%}
  - name: Share of runs that jam with 900 people, just before jams begin
    of: {statistic: unfinished, case: full}
    max: 0.05
  - name: Share of runs that jam with 1,000 people, just after
    of: {statistic: unfinished, case: overfull}
    min: 0.05
  - name: Share of runs that jam with 1,250 people
    of: {statistic: unfinished, case: jammed}
    published: 1
    min: 1
    known_miss: The study always jams from 1,250 people; here about one run in ten still gets through
  - name: Share of runs that jam with 600 people and no repulsion
    of: {statistic: unfinished, case: no-repulsion}
    min: 0.95
