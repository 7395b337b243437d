ɵɵdefineInjector({imports: [Routing.forRoot(), ...FEATURES, FEATURES]});
…
ɵɵsetNgModuleScope(Root, {
  imports: [Routing.forRoot(), ...FEATURES],
  exports: FEATURES,
  bootstrap: [App]
});
