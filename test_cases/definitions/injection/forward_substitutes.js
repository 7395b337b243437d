{token: Store, factory: $t$ => DiskStore.ɵfac($t$), providedIn: 'root'}
…
if ($t$) {
  $result$ = new ($t$ || Reader)();
} else {
  …
  $result$ = $r3$.ɵɵinject(DiskStore);
}
