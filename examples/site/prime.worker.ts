function isPrime(number: number): boolean {
  for (let factor = 2; factor * factor <= number; factor++) if (number % factor === 0) return false;
  return true;
}

addEventListener('message', ({data}: MessageEvent<number>) => {
  let next = data + 1;
  while (!isPrime(next)) next++;
  postMessage(next);
});
