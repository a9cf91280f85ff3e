title: How much the flow through a door of 1 m varies, between runs and between people
source: Kretz and others 2006 and Adrian and others 2020, second-hand; IMO MSC.1/Circ.1533
study:
  map:
    file: maps/room-10x10.wkt
    exits:
      A: LINESTRING (10 4.5, 10 5.5)
  people: 100
  sweep: {preset: [design, laboratory, sfpe]}
  replications: 200
checks:
  # Repeats of an experiment differ by up to 7 %.
  - name: Deviation of the time over its mean (laboratory)
    of: {metric: time_s, statistic: sd, at: {preset: laboratory}}
    over: {metric: time_s, at: {preset: laboratory}}
    min: 0.03
    max: 0.07
  - name: Deviation of headways over their mean (laboratory)
    of: {metric: headway_spread, at: {preset: laboratory}}
    published: 0.63
    min: 0.5
    max: 0.76
  - name: Mean flow (design)
    of: {metric: flow, at: {preset: design}}
    published: 1.25
    within: 2%
  - name: Highest flow of any run, within IMO's limit (design)
    of: {metric: flow, statistic: max, at: {preset: design}}
    max: 1.33
  # The handbook has no spread. Only the places where people start differ.
  - name: Deviation of the time over its mean (sfpe)
    of: {metric: time_s, statistic: sd, at: {preset: sfpe}}
    over: {metric: time_s, at: {preset: sfpe}}
    max: 0.005
