import { mount } from 'svelte';
import App from './shell/App.svelte';
import './styles/tokens.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/listing.css';
import './styles/computation.css';
import './styles/touch.css';
import './styles/phone.css';

mount(App, { target: document.body });
