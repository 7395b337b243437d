import {Directive} from '@angular/core';
import exportName, {Role, prefix} from './names';
import * as names from './names';

@Directive({
  selector: `${prefix}-${Role.Tab}-` + names.suffix,
  exportAs: prefix.concat(exportName),
  host: {tabindex: `${2 ** 3 - 9}`},
})
export class Panel {}
