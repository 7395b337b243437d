import {contentChildren, Directive, input, output, Service, viewChild} from '@angular/core';

const options = {alias: 'size'};
const alias = 'size';
const deep = true;

@Directive()
export class Options {
  size = input(0, options);
}

@Directive()
export class Alias {
  changed = output({alias});
}

@Directive()
export class Descendants {
  items = contentChildren('item', {descendants: deep});
}

@Directive()
export class Locator {
  // @ts-expect-error
  item = viewChild();
}

@Service({autoProvided: deep})
export class Clock {}
