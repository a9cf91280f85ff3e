title: A queue at an inner door makes use of a second door, 6 m further on, to the same exit
source: A requirement of this project
study:
  map: maps/two-doors.map
  populations: [{name: all, people: 300, zone: 1}]
  doors: {2: {width: 1.0}, 3: {width: 1.0}}
  sweep: {queue_weight: [0, 0.25]}
  replications: 20
checks:
  # Two equal doors can at best halve the time, and the second must win at least half of that.
  - name: Time when people mind queues to that when they do not
    of: {metric: time_s, at: {queue_weight: 0.25}}
    over: {metric: time_s, at: {queue_weight: 0}}
    min: 0.5
    max: 0.75
