title: Pereira, Duczmal and Cruz, route changes and groups in a room with three exits
source: The paper's table of 500 runs, second-hand. Its plan was not published, so ours is a stand-in and only the order must agree
study:
  map: ../examples/maps/three-exits.map
  model: route-change
  occupancy: 30%
  sweep: {groups: [0, 5], kr: [0, 0.3]}
  replications: 100
checks:
  - name: Time with groups over that without, at kr 0.3
    of: {metric: time_s, at: {groups: 5, kr: 0.3}}
    over: {metric: time_s, at: {groups: 0, kr: 0.3}}
    published: 1.054
    min: 1
  - name: Time with neither, over that with groups and route changes
    of: {metric: time_s, at: {groups: 0, kr: 0}}
    over: {metric: time_s, at: {groups: 5, kr: 0.3}}
    published: 1.177
    min: 1
  - name: Time with groups over that without, at kr 0
    of: {metric: time_s, at: {groups: 5, kr: 0}}
    over: {metric: time_s, at: {groups: 0, kr: 0}}
    published: 1.158
    min: 1
  - name: Deviation with route changes over that without, no groups
    of: {metric: time_s, statistic: sd, at: {groups: 0, kr: 0.3}}
    over: {metric: time_s, statistic: sd, at: {groups: 0, kr: 0}}
    published: 0.39
    max: 1
  - name: Deviation with route changes over that without, five groups
    of: {metric: time_s, statistic: sd, at: {groups: 5, kr: 0.3}}
    over: {metric: time_s, statistic: sd, at: {groups: 5, kr: 0}}
    published: 0.26
    max: 1
  - name: Deviation with groups over that without, at kr 0
    of: {metric: time_s, statistic: sd, at: {groups: 5, kr: 0}}
    over: {metric: time_s, statistic: sd, at: {groups: 0, kr: 0}}
    published: 2.43
    min: 1
  - name: Deviation with groups over that without, at kr 0.3
    of: {metric: time_s, statistic: sd, at: {groups: 5, kr: 0.3}}
    over: {metric: time_s, statistic: sd, at: {groups: 0, kr: 0.3}}
    published: 1.64
    min: 1
