template: function Styled_Template(rf, ctx) {},
encapsulation: 2
})
