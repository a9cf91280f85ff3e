title: Slow and wide people hold up a door and a stream
source: NIST TN 1822, test 2.10, second-hand
study:
  cases:
    door:
      map:
        file: maps/room-10x10.wkt
        exits:
          A: LINESTRING (10 4.5, 10 5.5)
      populations: [{name: others, people: 80}, {name: few, people: 20}]
    door-wide:
      map:
        file: maps/room-10x10.wkt
        exits:
          A: LINESTRING (10 4.5, 10 5.5)
      populations: [{name: others, people: 80}, {name: few, people: 20, size: 2}]
    door-slow:
      map:
        file: maps/room-10x10.wkt
        exits:
          A: LINESTRING (10 4.5, 10 5.5)
      populations: [{name: others, people: 80}, {name: few, people: 20, speed: 0.5}]
    stream:
      map:
        file: maps/corridor-1.2x15.wkt
        exits:
          A: LINESTRING (15 -0.6, 15 0.6)
        zones:
          hall: POLYGON ((-4 -2, 0 -2, 0 2, -4 2, -4 -2))
          front: POLYGON ((0 -0.6, 2 -0.6, 2 0.6, 0 0.6, 0 -0.6))
      populations: [{name: others, people: 30, zone: hall}, {name: few, people: 2, zone: front}]
    stream-held:
      map:
        file: maps/corridor-1.2x15.wkt
        exits:
          A: LINESTRING (15 -0.6, 15 0.6)
        zones:
          hall: POLYGON ((-4 -2, 0 -2, 0 2, -4 2, -4 -2))
          front: POLYGON ((0 -0.6, 2 -0.6, 2 0.6, 0 0.6, 0 -0.6))
      populations: [{name: others, people: 30, zone: hall}, {name: few, people: 2, zone: front, size: 2, speed: 0.4}]
  replications: 30
checks:
  # They are as 120 ordinary people.
  - name: Time when 20 of 100 take the room of two
    of: {metric: time_s, case: door-wide}
    over: {metric: time_s, case: door}
    published: 1.2
    within: 3%
  # A delay counts if it is more than the 3 % that results are good to.
  - name: Time when 20 of 100 walk at 0.5 m/s
    of: {metric: time_s, case: door-slow}
    over: {metric: time_s, case: door}
    min: 1.03
  - name: Time of the others behind two slow, wide people in a corridor
    of: {metric: pop_others_time_s, case: stream-held}
    over: {metric: pop_others_time_s, case: stream}
    min: 1.03
