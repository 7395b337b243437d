import {bootstrapApplication} from '@angular/platform-browser';
import {config, Site} from './site';

bootstrapApplication(Site, config).catch(console.error);
