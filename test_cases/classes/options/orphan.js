ɵsetClassDebugInfo(Page, {className: "Page", filePath: "orphan.ts", lineNumber: 4, forbidOrphanRendering: true});
