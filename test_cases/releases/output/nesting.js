styles: ["p[_ngcontent-%COMP%] { gap: var(--%NS%gap); b[_ngcontent-%COMP%] { top: 0 } }"]
