it('has the global styles as PostCSS left them', () => {
  expect(getComputedStyle(document.body).marginTop).toBe('12px');
});

it('keeps an external URL, which names no file', () => {
  expect(getComputedStyle(document.body).backgroundImage).toBe('url("served/paper.png")');
});
