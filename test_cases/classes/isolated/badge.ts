import {Component} from '@angular/core';

@Component({selector: 'app-badge', template: '', standalone: false})
export class Badge {}
