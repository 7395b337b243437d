import {Component} from '@angular/core';
import {JsonPipe, NgClass} from '@angular/common';

export const SHARED = [NgClass, JsonPipe];

@Component({imports: [...SHARED], template: `{{ 1 | json }}`})
export class Page {}
