template: function Styled_Template(rf, ctx) {},
styles: [
  "@import url(\"theme.css\"); @font-face { font-family: \"A\"; } @page :first { margin: 0; } p[_ngcontent-%COMP%] { top: 0; }"
]
})
