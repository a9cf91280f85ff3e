# A plan as an architect draws it, in DXF: how much longer does a small library take without its street door?
map:
  file: maps/library.dxf
  layers:
    walls: [A-WALL]
    doors: [A-DOOR]
    windows: [A-GLAZ]
    furniture: [A-FURN]
    exits: [EXITS]
    zones: [A-AREA]
populations:
  - {name: readers, people: 30, zone: reading-room}
  - {name: audience, people: 25, zone: lecture-room}
cases:
  both: {open_exits: [street, yard]}
  yard-only: {open_exits: [yard]}
