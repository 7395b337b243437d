selectors: [["app-tab-body"]], hostAttrs: ["tabindex", "-1"], exportAs: ["appPanel"]
