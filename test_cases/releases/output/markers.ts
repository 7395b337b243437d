import {Component} from '@angular/core';

@Component({template: '<p title="a [[ name ]]">[[ name ]]!</p>', interpolation: ['[[', ']]']})
export class Marked {
  name = '';
}
