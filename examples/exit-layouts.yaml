# Which layout empties a hall sooner: two wide exits in one wall, or three narrower ones in three walls?
people: 300
cases:
  two-wide:
    map: maps/hall-two-exits.map
    exits: {A: {width: 1.3}, B: {width: 1.3}}
  three-narrow:
    map: maps/hall-three-exits.map
    exits: {A: {width: 1.2}, B: {width: 0.9}, C: {width: 0.9}}
replications: 200
