template: function Styled_Template(rf, ctx) {},
styles: [
  ".card[_ngcontent-%COMP%] { top: 0; &[_ngcontent-%COMP%]:hover { top: 1px; } .title[_ngcontent-%COMP%]   & { top: 2px; }  > p[_ngcontent-%COMP%] { top: 3px; } }"
]
})
