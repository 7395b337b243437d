dependencies: [Outer, Shown]
