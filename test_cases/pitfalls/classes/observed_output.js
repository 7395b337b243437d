outputs: { ticked: "tick" }
