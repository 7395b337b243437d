static ctorParameters = () => [
  {type: …ElementRef},
  {type: String, decorators: [{type: Attribute, args: ['role'…]}]}
];
static propDecorators = {
  title: [{type: Input, args: ['heading'…]}],
  size: [
    {type: $r3$.Input, args: [{isSignal: true, alias: "size", required: false}…]},
    {type: $r3$.Output, args: ["sizeChange"…]}
  ]
};
…
__decorate([Component({jit: true, template: ''})
