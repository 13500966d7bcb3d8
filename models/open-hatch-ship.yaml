# An open-hatch cargo ship of our own design, with box-shaped holds in a double skin, from the middle of one hold to
# the middle of the next. No such ship exists, and every figure is assumed. `--model 3d` takes in the `hull` block.
format: 1
name: Open-hatch cargo ship
ship: { length: 180, breadth: 30, depth: 16, draught: 11, blockCoefficient: 0.8 }
materials:
  mild: { yield: 235, ctod: 0.25 }
  ht36: { yield: 355, ctod: 0.25 }
frameSpacing: 2400
hull:
  bays: 10
  bulkheads: [{ frames: 5, thickness: 14, material: mild }]
  webs:
    - { name: floor, from: [0, 0], to: [15000, 1600], thickness: 14, material: mild }
    - { name: side web, from: [12480, 1600], to: [15000, 16000], thickness: 11, material: mild }
  webFrames:
    - { name: coaming stay, plates: [coaming, coaming top], profile: T 450x14 + 150x15, material: ht36 }
  hatches:
    openings: [[1, 4], [7, 10]]
    edge: [12480, 16000]
    thickness: 12
    material: ht36
    endCoaming: T 1400x14 + 300x20
  draught: 11 m
  holds: [{ name: pulp, at: [0, 5000], level: 15 m, density: 0.8, lateralRatio: 0 }]
torsion:
  hatches:
    - { from: 38.4, to: 57.6 }
    - { from: 62.4, to: 81.6 }
    - { from: 86.4, to: 105.6 }
    - { from: 110.4, to: 129.6 }
    - { from: 134.4, to: 153.6 }
section:
  symmetric: true
  plates:
    - name: bottom
      from: [0, 0]
      to: [13400, 0]
      thickness: 16
      material: mild
      stiffeners: { profile: HP 280x12, at: [780, 1560, 2340, 3900, 4680, 5460, 7020, 7800, 8580, 10140, 10920, 11700], side: up }
    - name: bilge
      from: [13400, 0]
      to: [15000, 1600]
      radius: 1600
      thickness: 16
      material: mild
    - name: side
      from: [15000, 1600]
      to: [15000, 12800]
      thickness: 14
      material: mild
      stiffeners: { profile: HP 240x10, at: [800, 1600, 2400, 3200, 4000, 4800, 6400, 7200, 8000, 8800, 9600, 10400], side: inboard }
    - name: sheer strake
      from: [15000, 12800]
      to: [15000, 16000]
      thickness: 32
      material: ht36
      stiffeners: { profile: FB 300x28, at: [800, 1600, 2400], side: inboard }
    - name: deck
      from: [12480, 16000]
      to: [15000, 16000]
      thickness: 38
      material: ht36
      stiffeners: { profile: FB 350x35, at: [840, 1680], side: down }
    - name: coaming
      from: [12480, 16000]
      to: [12480, 17400]
      thickness: 34
      material: ht36
      stiffeners: { profile: FB 250x28, at: [700], side: outboard }
    - name: coaming top
      from: [12480, 17400]
      to: [12980, 17400]
      thickness: 42
      material: ht36
    - name: upper hold side
      from: [12480, 12800]
      to: [12480, 16000]
      thickness: 32
      material: ht36
      stiffeners: { profile: FB 300x28, at: [800, 1600, 2400], side: outboard }
    - name: hold side
      from: [12480, 1600]
      to: [12480, 12800]
      thickness: 13
      material: mild
      stiffeners: { profile: HP 240x10, at: [800, 1600, 2400, 3200, 4000, 4800, 6400, 7200, 8000, 8800, 9600, 10400], side: outboard }
    - name: inner bottom
      from: [0, 1600]
      to: [12480, 1600]
      thickness: 18
      material: mild
      stiffeners: { profile: HP 280x12, at: [780, 1560, 2340, 3900, 4680, 5460, 7020, 7800, 8580, 10140, 10920, 11700], side: down }
    - name: tank top
      from: [12480, 1600]
      to: [15000, 1600]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [840, 1680], side: down }
    - name: stringer
      from: [12480, 7200]
      to: [15000, 7200]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [840, 1680], side: down }
    - name: passage deck
      from: [12480, 12800]
      to: [15000, 12800]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [840, 1680], side: down }
    - name: centre girder
      from: [0, 0]
      to: [0, 1600]
      thickness: 15
      material: mild
      stiffeners: { profile: FB 150x12, at: [800], side: outboard }
    - name: girder 1
      from: [3120, 0]
      to: [3120, 1600]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [800], side: outboard }
    - name: girder 2
      from: [6240, 0]
      to: [6240, 1600]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [800], side: outboard }
    - name: girder 3
      from: [9360, 0]
      to: [9360, 1600]
      thickness: 12
      material: mild
      stiffeners: { profile: FB 150x12, at: [800], side: outboard }
    - name: side girder
      from: [12480, 0]
      to: [12480, 1600]
      thickness: 14
      material: mild
      stiffeners: { profile: FB 150x12, at: [800], side: outboard }
