import {Component} from '@angular/core';

@Component({template: '', standalone: false, imports: []})
export class Imports {}

@Component({template: '', standalone: false, schemas: []})
export class Schemas {}
