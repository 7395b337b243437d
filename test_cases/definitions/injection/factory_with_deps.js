if ($t$) {
  $result$ = new $t$();
} else {
  …
  const cache = new Cache();
  cache.enabled = settings !== null;
  return cache;
  })($r3$.ɵɵinject(Settings, 12));
}
return $result$;
