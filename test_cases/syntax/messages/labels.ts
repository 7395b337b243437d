import {Component} from '@angular/core';

@Component({
  template: `<p i18n="menu|Opens: a file@@open">Open</p><p i18n="@@bare">Bare</p>`,
})
export class Sample {}
