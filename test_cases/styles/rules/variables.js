template: function Styled_Template(rf, ctx) {},
styles: [
  "[_nghost-%COMP%] { --%NS%gap: 1px; margin: var(--%NS%gap, var(--size)); }"
]
})
