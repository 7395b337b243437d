$r3$.ɵɵdefineInjector({providers: providers(), imports: [LogModule.forRoot(), IconModule]});
