template: function Styled_Template(rf, ctx) {},
styles: [
  ":where(h1[_ngcontent-%COMP%], h2[_ngcontent-%COMP%])   span[_ngcontent-%COMP%], :is([_nghost-%COMP%], .a[_ngcontent-%COMP%])   b[_ngcontent-%COMP%], li[_ngcontent-%COMP%]:is(.a, .b) { top: 0; }"
]
})
