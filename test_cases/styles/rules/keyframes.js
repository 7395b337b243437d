template: function Styled_Template(rf, ctx) {},
styles: [
  "@keyframes _ngcontent-%COMP%_glow { from { top: 0; } } p[_ngcontent-%COMP%] { animation: _ngcontent-%COMP%_glow 1s, foreign 2s; animation-name: \"_ngcontent-%COMP%_glow\"; }"
]
})
