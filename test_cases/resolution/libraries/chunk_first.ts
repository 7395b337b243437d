import {Component} from '@angular/core';
import {MenuModule} from 'kit/menu';

@Component({template: '', imports: [MenuModule]})
export class First {}
