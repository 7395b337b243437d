$r3$.ɵɵProvidersFeature([{provide: 'delay', useFactory: (() => 300)}])
