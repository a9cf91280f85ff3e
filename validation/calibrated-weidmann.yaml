title: Speed against density in a ring corridor, as Weidmann gives it
source: Weidmann 1993, second-hand
study:
  map: maps/ring.map              # 20 m long and 10 m wide
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1800
  zones: {1: {measure: true}}
  sweep: {people: [100, 200, 300, 400, 500, 600, 800, 1000, 1200]}
  replications: 5
checks:
  - name: Speed at 0.5 persons/m²
    of: {metric: zone_1_speed, at: {people: 100}}
    published: 1.3
    within: 0.15
  - name: Speed at 1 persons/m²
    of: {metric: zone_1_speed, at: {people: 200}}
    published: 1.06
    within: 0.15
  - name: Speed at 1.5 persons/m²
    of: {metric: zone_1_speed, at: {people: 300}}
    published: 0.81
    within: 0.15
  - name: Speed at 2 persons/m²
    of: {metric: zone_1_speed, at: {people: 400}}
    published: 0.61
    within: 0.15
  - name: Speed at 2.5 persons/m²
    of: {metric: zone_1_speed, at: {people: 500}}
    published: 0.45
    within: 0.15
  - name: Speed at 3 persons/m²
    of: {metric: zone_1_speed, at: {people: 600}}
    published: 0.33
    within: 0.15
  - name: Speed at 4 persons/m²
    of: {metric: zone_1_speed, at: {people: 800}}
    published: 0.16
    within: 0.15
  - name: Speed at 5 persons/m²
    of: {metric: zone_1_speed, at: {people: 1000}}
    published: 0.04
    within: 0.15
  - name: Speed at 6 persons/m²
    of: {metric: zone_1_speed, at: {people: 1200}}
    max: 0.05
  - name: The density measured is the density set
    of: {metric: zone_1_density, at: {people: 600}}
    min: 2.95
    max: 3.05
