# Along: where in a clinic's outer wall does a second exit help most? The report maps every place
map:
  file: maps/clinic.wkt
  exits: {street: "LINESTRING (0 4.1, 0 5.3)"}
people: 90
sweep:
  map.exits.new: {along: outline, width: 1.2, every: 1}
replications: 20
