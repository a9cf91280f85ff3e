title: Two crowds change rooms by a corridor of 10 × 2 m, or by a door of one cell
source: A requirement of this project
study:
  populations:
    - {name: east, people: 100, zone: 1, exit: B}
    - {name: west, people: 100, zone: 2, exit: A}
  cases:
    corridor: {map: maps/counterflow-corridor.map}
    door: {map: maps/counterflow-door.map, doors: {3: {width: 0.6}}}
    gap: {map: maps/counterflow-door.map}
  sweep: {populations.west.people: [0, 10, 50, 100]}
  replications: 20
checks:
  - name: Runs that lock up in the corridor
    of: {statistic: unfinished, case: corridor, at: {populations.west.people: 100}}
    max: 0
  - name: Runs that lock up in the door
    of: {statistic: unfinished, case: door, at: {populations.west.people: 100}}
    max: 0
  - name: Runs that lock up in the gap
    of: {statistic: unfinished, case: gap, at: {populations.west.people: 100}}
    max: 0
  - name: 10 against them delay the 100 more than 0 do
    of: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 10}}
    over: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 0}}
    min: 1.01
  - name: 50 against them delay the 100 more than 10 do
    of: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 50}}
    over: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 10}}
    min: 1.01
  - name: 100 against them delay the 100 more than 50 do
    of: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 100}}
    over: {metric: pop_east_time_s, case: corridor, at: {populations.west.people: 50}}
    min: 1.01
  - name: Time of 200 both ways to 100 one way, in the corridor
    of: {metric: time_s, case: corridor, at: {populations.west.people: 100}}
    over: {metric: time_s, case: corridor, at: {populations.west.people: 0}}
    min: 1.5
    max: 3
  - name: Time of 200 both ways to 100 one way, in the door
    of: {metric: time_s, case: door, at: {populations.west.people: 100}}
    over: {metric: time_s, case: door, at: {populations.west.people: 0}}
    min: 1.5
    max: 3
  - name: Time of 200 both ways to 100 one way, in the gap
    of: {metric: time_s, case: gap, at: {populations.west.people: 100}}
    over: {metric: time_s, case: gap, at: {populations.west.people: 0}}
    min: 1.5
    max: 3
