import {Component} from '@angular/core';

@Component({
  template: `<p i18n>@switch (a) { @case (1) {one} @default {more} }</p>`,
})
export class Sample {
  a: any;
}
