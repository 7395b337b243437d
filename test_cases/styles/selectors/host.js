template: function Styled_Template(rf, ctx) {},
styles: [
  "[_nghost-%COMP%] { top: 0; }",
  ".open[_nghost-%COMP%]    > p[_ngcontent-%COMP%], [disabled][_nghost-%COMP%]:hover { top: 0; }"
]
})
