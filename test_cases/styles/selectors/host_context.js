template: function Styled_Template(rf, ctx) {},
styles: [
  ".dark[_nghost-%COMP%]   p[_ngcontent-%COMP%], .dark   [_nghost-%COMP%]   p[_ngcontent-%COMP%] { top: 0; }",
  ".a.b[_nghost-%COMP%], .a.b   [_nghost-%COMP%], .a   .b[_nghost-%COMP%], .a   .b   [_nghost-%COMP%], .b   .a[_nghost-%COMP%], .b   .a   [_nghost-%COMP%] { top: 0; }"
]
})
