template: function Styled_Template(rf, ctx) {},
styles: [
  "[_nghost-%COMP%]     .row td { top: 0; }",
  ".overlay { top: 0; }",
  ".menu[_ngcontent-%COMP%]     a { top: 0; }"
]
})
