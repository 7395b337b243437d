import {Component, CUSTOM_ELEMENTS_SCHEMA} from '@angular/core';

@Component({schemas: [CUSTOM_ELEMENTS_SCHEMA], template: `<widget />`})
export class Page {}
