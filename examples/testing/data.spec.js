const fs = require('node:fs');

it('reads a file that the environment names', () => {
  expect(fs.readFileSync(process.env.THEME, 'utf8')).toContain('.notice');
});
