$r3$.ɵɵProvidersFeature([{provide: 'tab', useExisting: Tab}])
