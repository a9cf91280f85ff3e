# A plan from a spreadsheet, with a legend for its numbers: a classroom with one door or two
map:
  file: maps/classroom.csv
  legend: {0: floor, 1: wall, 2: furniture, 3: person, 9: exit}
cases:
  one-door: {open_exits: [A]}
  two-doors: {open_exits: [A, B]}
