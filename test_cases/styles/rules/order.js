template: function Styled_Template(rf, ctx) {},
styles: [
  "a[_ngcontent-%COMP%] { top: 0; }",
  "b[_ngcontent-%COMP%] { top: 1px; }",
  "i[_ngcontent-%COMP%] { top: 2px; }"
]
})
