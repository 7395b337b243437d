template: function Styled_Template(rf, ctx) {},
styles: [
  "p[_ngcontent-%COMP%]::after { content: \"`${x}` ' \\\" \\2014\"; }"
]
})
