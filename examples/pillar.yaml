# Does a pillar before a narrow gate get a crowd through sooner?
model: metro
people: 300
cases:
  open: {map: maps/gate.map}
  pillar: {map: maps/gate-pillar.map}
replications: 500
