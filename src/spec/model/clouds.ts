import { cached, once } from '../../util/collections.js';

export const DEFAULT_CLOUDS = ['aws', 'gcp', 'azure'];
export const CLOUDS = [...DEFAULT_CLOUDS, 'oci', 'nebius', 'byoc-onprem'];
export const ONPREM_PLATFORMS = ['EKS', 'AKS', 'GKE', 'GENERIC'];

/**
 * Regions are abbreviated as `stem:suffix,suffix`. Clouds keep adding regions, so an unlisted one is never an error.
 */
const REGION_NAMES: Record<string, string> = {
  aws: `af-south-:1 ap-east-:1,2 ap-northeast-:1,2,3 ap-south-:1,2 ap-southeast-:1,2,3,4,5,6,7 ca-central-:1 ca-west-:1
    cn-north-:1 cn-northwest-:1 eu-central-:1,2 eu-north-:1 eu-south-:1,2 eu-west-:1,2,3 il-central-:1 me-central-:1
    me-south-:1 me-west-:1 mx-central-:1 sa-east-:1 sa-west-:1 us-east-:1,2 us-west-:1,2 us-gov-:east-1,west-1`,
  gcp: `africa-south:1 asia-east:1,2 asia-northeast:1,2,3 asia-south:1,2 asia-southeast:1,2,3 australia-southeast:1,2
    europe-central:2 europe-north:1,2 europe-southwest:1 europe-west:1,2,3,4,6,8,9,10,12 me-central:1,2 me-west:1
    northamerica-northeast:1,2 northamerica-south:1 southamerica-:east1,west1 us-central:1 us-east:1,4,5 us-south:1
    us-west:1,2,3,4`,
  azure: `australia:central,central2,east,southeast austria:east belgium:central brazil:south,southeast
    canada:central,east central:us,india chile:central denmark:east east:us,us2,asia france:central,south
    germany:north,westcentral indonesia:central israel:central italy:north japan:east,west korea:central,south
    malaysia:west mexico:central newzealand:north north:centralus,europe norway:east,west poland:central qatar:central
    south:centralus,eastasia,india,africanorth,africawest spain:central sweden:central switzerland:north,west
    uae:central,north uk:south,west west:centralus,us,us2,us3,europe,india`,
  oci: `af-:casablanca-1,johannesburg-1 ap-:batam-1,chuncheon-1,delhi-1,hyderabad-1,kulai-2,melbourne-1,mumbai-1,osaka-1
    ap-:seoul-1,singapore-1,singapore-2,sydney-1,tokyo-1 ca-:montreal-1,toronto-1 il-:jerusalem-1 uk-:cardiff-1,london-1
    eu-:amsterdam-1,frankfurt-1,madrid-1,madrid-3,marseille-1,milan-1,paris-1,stockholm-1,turin-1,zurich-1
    me-:abudhabi-1,dubai-1,jeddah-1,riyadh-1 mx-:monterrey-1,queretaro-1 us-:ashburn-1,chicago-1,phoenix-1,saltlake-2
    sa-:bogota-1,santiago-1,saopaulo-1,valparaiso-1,vinhedo-1 us-:sanjose-1`,
  nebius: 'eu-:north1,north2,west1 me-:west1 uk-:south1 us-:central1',
  'byoc-onprem': 'on-:prem',
};

/** Maps each known region to the clouds that have it. A few names exist in two clouds. */
export const getKnownRegions = once(() => {
  const regions = new Map<string, string[]>();
  for (const [cloud, names] of Object.entries(REGION_NAMES)) {
    for (const family of names.split(/\s+/)) {
      const [stem, suffixes = ''] = family.split(':');
      for (const suffix of suffixes.split(',')) cached(regions, stem + suffix, () => []).push(cloud);
    }
  }
  return regions;
});

/** Returns false only if the region is known to belong to another cloud. */
export function mayHaveRegion(cloud: string, region: string): boolean {
  return !CLOUDS.includes(cloud) || (getKnownRegions().get(region)?.includes(cloud) ?? true);
}
