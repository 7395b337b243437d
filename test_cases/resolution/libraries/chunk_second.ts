import {Component} from '@angular/core';
import {SelectModule} from 'kit/select';

@Component({template: '<kit-option />', imports: [SelectModule]})
export class Second {}
