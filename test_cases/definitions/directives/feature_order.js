features: [
  $r3$.ɵɵProvidersFeature([{provide: Control, useExisting: forwardRef(() => Toggle)}]),
  $r3$.ɵɵHostDirectivesFeature(function () {
    return [{directive: Ripple, inputs: ["color", "rippleColor"], outputs: ["faded", "faded"]}];
  }),
  $r3$.ɵɵInheritDefinitionFeature,
  $r3$.ɵɵNgOnChangesFeature
]
