import { Refusal, toOption } from './scalars.js';
import type { PropertyStore } from './store.js';

/** A platform that Vernal can recognise. */
export type CloudPlatform =
  | 'kubernetes'
  | 'heroku'
  | 'cloud-foundry'
  | 'nomad'
  | 'azure-app-service'
  | 'sap'
  | 'aws-lambda'
  | 'cloud-run'
  | 'none';

/** A platform is there if all the variables of one of its sets are. */
const SIGNS: Readonly<Record<Exclude<CloudPlatform, 'none'>, readonly (readonly string[])[]>> = {
  'cloud-foundry': [['VCAP_APPLICATION'], ['VCAP_SERVICES']],
  heroku: [['DYNO']],
  sap: [['HC_LANDSCAPE']],
  nomad: [['NOMAD_ALLOC_ID']],
  kubernetes: [['KUBERNETES_SERVICE_HOST', 'KUBERNETES_SERVICE_PORT']],
  'azure-app-service': [['WEBSITE_SITE_NAME', 'WEBSITE_INSTANCE_ID']],
  'aws-lambda': [['AWS_LAMBDA_FUNCTION_NAME']],
  'cloud-run': [['K_SERVICE'], ['CLOUD_RUN_JOB']],
};

export const CLOUD_PLATFORMS = [...Object.keys(SIGNS), 'none'] as readonly CloudPlatform[];

/** The platforms whose variables are set. */
export function detectPlatforms(store: PropertyStore): CloudPlatform[] {
  const isSet = (name: string): boolean => store.winnerOf(name)[0]?.key === name;
  return CLOUD_PLATFORMS.filter((platform) => platform !== 'none' && SIGNS[platform].some((set) => set.every(isSet)));
}

/** A wrong `vernal.main.cloud-platform` is reported when it is bound. */
export function platformOf(store: PropertyStore): CloudPlatform {
  const chosen = toOption(store.text('vernal.main.cloud-platform') ?? '', CLOUD_PLATFORMS);
  return chosen instanceof Refusal ? (detectPlatforms(store)[0] ?? 'none') : (chosen as CloudPlatform);
}
