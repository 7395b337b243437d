import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {Greeting} from 'greeting';

@Component({selector: 'app-root', imports: [Greeting], template: '<app-greeting name="Bazel" />'})
class App {}

bootstrapApplication(App).catch(console.error);
