title: Speed against density in a corridor, in the laboratory
source: Zhang and others 2011, second-hand
study:
  map: maps/ring-3.2m.map          # 64 m²; the experiment's corridor was 3 m wide
  parameters: {preset: laboratory}
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1500
  zones: {1: {measure: true}}
  sweep: {people: [33, 76, 115, 152, 179, 215]}
  replications: 4
checks:
  - name: Speed at 0.52 persons/m²
    of: {metric: zone_1_speed, at: {people: 33}}
    published: 1.45
    within: 0.15
  - name: Speed at 1.19 persons/m²
    of: {metric: zone_1_speed, at: {people: 76}}
    published: 1.2
    within: 0.15
  - name: Speed at 1.8 persons/m²
    of: {metric: zone_1_speed, at: {people: 115}}
    published: 0.98
    within: 0.15
  - name: Speed at 2.38 persons/m²
    of: {metric: zone_1_speed, at: {people: 152}}
    published: 0.55
    within: 0.15
  - name: Speed at 2.79 persons/m²
    of: {metric: zone_1_speed, at: {people: 179}}
    published: 0.33
    within: 0.15
  - name: Speed at 3.36 persons/m²
    of: {metric: zone_1_speed, at: {people: 215}}
    published: 0.18
    within: 0.15
