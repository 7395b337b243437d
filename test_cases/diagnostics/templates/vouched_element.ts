import {Component, Directive} from '@angular/core';

@Directive({selector: '[shiny]'})
export class Shiny {}

@Directive({selector: 'x-slot'})
export class Slot {}

@Component({imports: [Shiny, Slot], template: `<x-slot shiny /> <x-other shiny />`})
export class Page {}
