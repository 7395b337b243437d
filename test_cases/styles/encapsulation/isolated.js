template: function Styled_Template(rf, ctx) {},
styles: [
  "p { top: 0; }"
],
encapsulation: 4
})
