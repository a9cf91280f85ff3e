title: RiMEA 11, most of 1,000 people take the near exit and some the far one
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-11.map
  exits: {A: {width: 1.0}, B: {width: 1.0}}
  populations: [{name: all, people: 1000, zone: 1}]
  replications: 10
checks:
  # The guideline asks that most take the near exit, and some the far one.
  - name: Fewest by the near exit in any run
    of: {metric: exit_A, statistic: min}
    min: 501
  - name: Fewest by the far exit in any run
    of: {metric: exit_B, statistic: min}
    min: 1
  # One exit needs 800 s and two need 400 s. The far one must win at least half of that difference.
  - name: Time
    of: {metric: time_s}
    min: 400
    max: 600
