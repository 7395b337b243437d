template: function Styled_Template(rf, ctx) {},
styles: [
  "@media print { @supports (display: grid) { p[_ngcontent-%COMP%] { top: 0; } } }",
  "@layer base { @container (width > 1px) { p[_ngcontent-%COMP%] { top: 0; } } }"
]
})
