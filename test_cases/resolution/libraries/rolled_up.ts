import {Component} from '@angular/core';
import {TextModule} from 'rolled';

@Component({template: '{{"text" | shorten}}', imports: [TextModule]})
export class Page {}
