styles: ["p[_ngcontent-%COMP%] { gap: var(--gap); b { top: 0 } }"]
