width: [2, "width", "width", toWidth]
