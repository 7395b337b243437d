selectors: [["ui-badge"]], inputs: {size: "size", tone: "tone"}
