import {Component} from '@angular/core';

@Component({selector: 'ui-icon', template: '', standalone: false})
export class Icon {}
