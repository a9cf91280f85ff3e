title: RiMEA 7, fifty adults walk at the speeds that they were given
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-07.map
  cases:
    normal: {populations: [{name: adults, people: 50, speed: {mean: 1.34, sd: 0.26}}]}
    uniform: {populations: [{name: adults, people: 50, speed: {uniform: [0.97, 1.62]}}]}
  replications: 100
checks:
  - name: Mean speed, given 1.34 ± 0.26
    of: {metric: pop_adults_speed, case: normal}
    min: 1.3
    max: 1.38
  - name: Its deviation
    of: {metric: pop_adults_speed_sd, case: normal}
    min: 0.234
    max: 0.286
  - name: Mean speed, given 0.97 to 1.62, so 1.295 ± 0.188
    of: {metric: pop_adults_speed, case: uniform}
    min: 1.256
    max: 1.334
  - name: Its deviation, when uniform
    of: {metric: pop_adults_speed_sd, case: uniform}
    min: 0.169
    max: 0.207
