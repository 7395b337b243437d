input(0, { ...(ngDevMode ? { debugName: "size" } : … {}), alias: "gap" })
