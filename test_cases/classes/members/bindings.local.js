inputs: {
  min: "min",
  max: [0, "maxValue", "max"],
  step: "step",
  label: [1, "aria-label", "label"],
  value: [1, "position", "value"]
},
outputs: {slid: "slide", value: "positionChange", done: "done"}
