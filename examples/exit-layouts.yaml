# Which 3 m of exits empty a hall sooner: two wide ones in one wall, or three narrow ones in three walls?
people: 300
cases:
  two-wide:
    map: maps/hall-two-exits.map
    exits: {A: {width: 1.5}, B: {width: 1.5}}
  three-narrow:
    map: maps/hall-three-exits.map
    exits: {A: {width: 1.0}, B: {width: 1.0}, C: {width: 1.0}}
replications: 200
