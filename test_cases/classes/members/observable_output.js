outputs: {tick: "tick", stop: "stopped"}
