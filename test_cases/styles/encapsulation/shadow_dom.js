template: function Styled_Template(rf, ctx) {},
styles: [
  ":host(.a) ::slotted(p) { top: 0; }"
],
encapsulation: 3
})
