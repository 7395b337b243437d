own = signal(1, {debugName: 'mine'});
export const opaque = signal(2, options);
…
const inner = signal(3);
