// Vitest's global set-up for the tests that start the built command, load a connector or serve the web app.
export { setUp as setup } from './workspace.mjs';
