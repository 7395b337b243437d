features: [$r3$.ɵɵProvidersFeature([], [Theme])],
…
styles: [":host { display: block }"],
encapsulation: 3,
data: {animation: [{name: 'fade'}]},
changeDetection: 1
…
template: function BareCard_Template(rf, ctx) {},
encapsulation: 2
})
