hostAttrs: ["role", "button", 1, "k", "l", 2, "top", "0", "font-size", "1px"]
