// What the app loads when a download is asked for.
export { downloadOntology, downloadOrganism } from './download';
export { completed } from './dropped';
export { searchProteomes } from './uniprot';
