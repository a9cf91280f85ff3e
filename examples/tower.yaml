# An office tower with two stairs: is it still empty within five minutes if one of them is lost?
map:
  storeys:
    ground: {file: maps/office-floor.wkt, elevation: 0, exits: {street: "LINESTRING (17 0, 19 0)"}}
    office:
      file: maps/office-floor.wkt
      elevation: 4
      repeat: 5                                   # office-1 to office-5
      every: 3.5
      exits: {lobby: "LINESTRING (17 5, 18.2 5)"}
  stairs:
    west: {door: "LINESTRING (0 7, 0 7.9)", width: 1.2, riser: 0.17, tread: 0.29}         # it ends in the ground storey
    east: {door: "LINESTRING (36 7, 36 7.9)", width: 1.2, riser: 0.17, tread: 0.29, exit: {width: 1.1}}
exits:
  lobby: {refuge: true}                           # the lift lobby of each office storey
populations:
  - {name: staff, storey: office, people_per_storey: 60, premovement: {uniform: [20, 80]}}
  - {name: wheelchairs, storey: office, people: 3, speed: 0.7, size: 2, uses_stairs: false, premovement: {uniform: [20, 80]}}
cases:
  both-stairs:
  east-lost: {events: [{at: 0, close: east}]}
  west-lost-later: {events: [{at: 90, close: west}]}
time_limit: 300
replications: 80
