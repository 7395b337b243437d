$r3$.ɵɵdefineDirective({
  type: Slider,
  selectors: [["input", "slider", "", 9, "plain"]],
  inputs: {
    step: "step",
    label: [0, "aria-label", "label"],
    disabled: [2, "disabled", "disabled", booleanAttribute],
    "data-kind": "data-kind",
    max: [1, "upTo", "max"],
    value: [1, "value"]
  },
  outputs: {value: "valueChange"},
  exportAs: ["slider", "range"]
});
