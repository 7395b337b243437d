template: function Styled_Template(rf, ctx) {},
styles: [
  "nav[_ngcontent-%COMP%]    > a.on[_ngcontent-%COMP%]:hover, h1[_ngcontent-%COMP%]    + p[_ngcontent-%COMP%]::first-line, li[_ngcontent-%COMP%]    ~ li[_ngcontent-%COMP%]:not(.last) { top: 0; }"
]
})
