title: A stream from a side door and the stream in a corridor share it about evenly
source: Boyce, Purser and Shields found 50 %, and Galea and others 60 %, on stairs; second-hand
study:
  map:
    file: maps/side-door-corridor.wkt
    exits:
      A: LINESTRING (16 -0.6, 16 0.6)
    zones:
      hall: POLYGON ((-10 -5, 0 -5, 0 5, -10 5, -10 -5))
      room: POLYGON ((1 0.8, 15 0.8, 15 9, 1 9, 1 0.8))
  populations: [{name: corridor, people: 200, zone: hall}, {name: side, people: 200, zone: room}]
  zones: {room: {measure: true}}
  warmup_steps: 400
  duration_steps: 1600
  cases:
    early: {}
    late: {map.file: maps/side-door-end.wkt}
    narrowed: {exits: {A: {width: 0.8}}}
  replications: 8
checks:
  - name: The side door's share, 12 m before the exit
    of: {metric: zone_room_flow, case: early}
    over: {metric: flow, case: early}
    published: 0.5
    min: 0.4
    max: 0.6
  - name: The side door's share, 1 m before the exit
    of: {metric: zone_room_flow, case: late}
    over: {metric: flow, case: late}
    published: 0.5
    min: 0.4
    max: 0.6
    known_miss: The queue for the exit reaches back to the side door
  - name: The side door's share, in a queue for a narrower exit
    of: {metric: zone_room_flow, case: narrowed}
    over: {metric: flow, case: narrowed}
    published: 0.5
    min: 0.4
    max: 0.6
    known_miss: The side door takes more than its share wherever a queue stands in front of it
