title: RiMEA 5, ten people start after 10 to 100 s
source: RiMEA guideline, second-hand
study:
  map: maps/room-exit-3.map
  exits: {A: {width: 1.0}}
  populations: [{name: all, people: 10, premovement: {uniform: [10, 100]}}]
  replications: 400
checks:
  - name: Earliest start of any run
    of: {metric: pop_all_first_start_s, statistic: min}
    min: 10
    max: 10.5
  - name: Latest start of any run
    of: {metric: pop_all_last_start_s, statistic: max}
    min: 99.5
    max: 100.5
  - name: Mean first start, which should be 18.2 s
    of: {metric: pop_all_first_start_s}
    min: 17
    max: 19.4
  - name: Mean last start, which should be 91.8 s
    of: {metric: pop_all_last_start_s}
    min: 90.6
    max: 93
