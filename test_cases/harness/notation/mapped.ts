import {Component} from '@angular/core';

@Component({template: '<p>Hi</p>'})
export class Mapped {}
