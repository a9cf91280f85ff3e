title: A saturated corner and a T-junction of 2.4 m, in the laboratory
source: Trajectories in the JuPedSim and PedPy projects' data, second-hand
study:
  parameters: {preset: laboratory}
  warmup_steps: 300
  duration_steps: 800
  cases:
    corner:
      map:
        file: maps/corner-2.4m.wkt
        exits:
          A: LINESTRING (6 7.2, 8.4 7.2)
        zones:
          hall: POLYGON ((-14 -7, 0 -7, 0 7, -14 7, -14 -7))
          before: POLYGON ((3 -1.2, 5 -1.2, 5 1.2, 3 1.2, 3 -1.2))
          behind: POLYGON ((6 3, 8.4 3, 8.4 5, 6 5, 6 3))
      populations: [{name: all, people: 450, zone: hall}]
      zones: {before: {measure: true}, behind: {measure: true}}
    t:
      map:
        file: maps/t-junction-2.4m.wkt
        exits:
          A: LINESTRING (-1.2 7.2, 1.2 7.2)
        zones:
          west: POLYGON ((-19 -7, -7.2 -7, -7.2 7, -19 7, -19 -7))
          east: POLYGON ((7.2 -7, 19 -7, 19 7, 7.2 7, 7.2 -7))
          arm: POLYGON ((-4.2 -1.2, -2.2 -1.2, -2.2 1.2, -4.2 1.2, -4.2 -1.2))
      populations: [{name: west, people: 300, zone: west}, {name: east, people: 300, zone: east}]
      zones: {arm: {measure: true}}
  replications: 10
checks:
  - name: Flow round the corner
    of: {metric: flow, case: corner}
    published: 3.5
    within: 12%
  - name: Density before the corner
    of: {metric: zone_before_density, case: corner}
    published: 2
    within: 25%
  - name: Density behind it
    of: {metric: zone_behind_density, case: corner}
    published: 1.5
    within: 25%
    known_miss: Simulated people speed up as soon as they are round the corner, and measured ones do not
  - name: Flow out of the T-junction
    of: {metric: flow, case: t}
    published: 3.98
    within: 12%
  - name: Density in its arms
    of: {metric: zone_arm_density, case: t}
    published: 2.9
    within: 25%
  - name: One arm's share
    of: {metric: pop_west_evacuated, case: t}
    over: {metric: evacuated, case: t}
    published: 0.48
    within: 0.05
