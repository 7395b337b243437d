template: function Styled_Template(rf, ctx) {},
styles: [
  " p[_ngcontent-%COMP%]    { content: \"} {\"; background: url(a;b.png); }"
]
})
