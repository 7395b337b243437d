template: function Styled_Template(rf, ctx) {},
styles: [
  ":host p { top: 0; }"
],
encapsulation: 2
})
