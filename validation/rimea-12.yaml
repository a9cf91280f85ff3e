title: RiMEA 12, of two bottlenecks in a row only the first causes a jam
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-12.map
  populations: [{name: all, people: 150, zone: 1}]
  exits: {A: {width: 1.0}}
  doors: {2: {width: 1.0}}
  zones: {3: {measure: true}, 4: {measure: true}}      # 2 × 2 m before the corridor and before the exit
  replications: 20
checks:
  - name: Density before the corridor
    of: {metric: zone_3_density}
    min: 3
  - name: Speed before the corridor
    of: {metric: zone_3_speed}
    max: 0.3
  - name: Density before the exit
    of: {metric: zone_4_density}
    max: 1
  - name: Longest congestion before the exit in any run
    of: {metric: zone_4_congested_s, statistic: max}
    max: 0
