import {Component} from '@angular/core';
import {JsonPipe, NgClass} from '@angular/common';

const SHARED = [NgClass, JsonPipe];

@Component({imports: [...SHARED], template: `{{ 1 | json }}`})
export class Page {}
