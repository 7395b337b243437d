Declared = __decorate([Directive({selector: '[declared]', standalone: false})], Declared);
class Standalone {
  static ɵfac
