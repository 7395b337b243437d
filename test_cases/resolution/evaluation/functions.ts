import {Directive} from '@angular/core';

function aliased(prefix: string, name: string, alias = prefix + name) {
  return `${name}: ${alias}`;
}

class Shared {
  static readonly host = {role: 'slider'};

  static inputs(...more: string[]) {
    return ['disabled'].concat(more);
  }
}

@Directive({
  selector: '[slider]',
  inputs: [...Shared.inputs('min'), aliased('slider-', 'max')],
  host: {...Shared.host, [`aria-${'live'}`]: 'off'},
})
export class Slider {}
