template: function Styled_Template(rf, ctx) {},
styles: [
  "a[href$=\"a, b > c\"][_ngcontent-%COMP%], .md\\:flex[_ngcontent-%COMP%]   .w-1\\/2[_ngcontent-%COMP%] { top: 0; }"
]
})
