import {completePage} from './page.ts';

const NOTHING = {locale: null, folder: '', scripts: [], preloads: [], styles: []};

describe("an application's page", () => {
  it('gets its files, whichever tags it leaves out or has in comments', () => {
    const files = {...NOTHING, scripts: ['a"b.js'], styles: ['s.css']};
    expect(completePage('<!doctype html><title>x</title><p><!-- </body> --></p>', files)).toBe(
      '<!DOCTYPE html><html><head><title>x</title><link rel="stylesheet" href="s.css"></head>' +
        '<body><p><!-- </body> --></p><script type="module" src="a&quot;b.js"></script></body></html>',
    );
  });

  it("gets its locale's language, direction and base", () => {
    const page = completePage('<html lang="en"><base href="/site/">', {
      ...NOTHING,
      locale: 'ar',
      folder: 'ar',
    });
    expect(page).toContain('<html lang="ar" dir="rtl"><head><base href="/site/ar/">');
  });
});
