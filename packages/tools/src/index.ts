export { addObjects, type ObjectsOptions } from './objects/add-objects';
