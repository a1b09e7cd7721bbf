export { default, HockeyRelay } from 'hockey-elements/relay/worker';
