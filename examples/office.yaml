# An office floor with staff, a meeting, a stair and a door: when is each group out, and where do they queue?
map: maps/office.map
populations:
  - {name: staff, people: 70, zone: 1, premovement: {lognormal: {mean: 40, sd: 20, max: 150}}}
  - {name: visitors, people: 90, zone: 2, exit: A, premovement: {uniform: [20, 40]}}    # they leave the way they came
  - {name: slow, people: 4, zone: 1, speed: {uniform: [0.5, 0.8]}, premovement: {uniform: [30, 90]}}
exits:
  A: {width: 1.2}
  B: {width: 0.9}
doors:
  3: {width: 1.0}                           # the meeting room's door
zones:
  4: {speed_factor: 0.5, measure: true}     # the stair down to the main exit
sweep:
  open_exits: [[A, B], [A]]                 # what if the side exit is blocked?
replications: 200
