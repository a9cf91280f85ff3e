title: RiMEA 10, 23 people in twelve rooms use the exits assigned to them
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-10.map          # two of the rooms of zone 1 lie nearer to B
  exits: {A: {width: 1.0}, B: {width: 1.0}}
  populations:
    - {name: main, people: 15, zone: 1, exit: A}
    - {name: side, people: 8, zone: 2, exit: B}
  replications: 50
checks:
  - name: Fewest by A in any run
    of: {metric: exit_A, statistic: min}
    min: 15
    max: 15
  - name: Fewest by B in any run
    of: {metric: exit_B, statistic: min}
    min: 8
    max: 8
