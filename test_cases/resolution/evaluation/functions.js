hostAttrs: ["role", "slider", "aria-live", "off"],
inputs: {disabled: "disabled", min: "min", max: [0, "slider-max", "max"]}
