factory: () => (() => {
  const tally = new Tally();
  tally.count++;
  return tally;
})(),
providedIn: 'root'
