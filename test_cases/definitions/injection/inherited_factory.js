let $base$;
return function Stopwatch_Factory($t$) {
  return ($base$ || ($base$ = $r3$.ɵɵgetInheritedFactory(Stopwatch)))($t$ || Stopwatch);
};
…
$r3$.ɵɵdefineInjectable({token: Stopwatch, factory: Stopwatch.ɵfac, providedIn: 'platform'});
