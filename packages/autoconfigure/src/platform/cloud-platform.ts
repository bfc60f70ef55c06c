import type { Environment } from '@vernal/core';
import { choiceOf } from './choice.js';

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

/** The platform that `vernal.main.cloud-platform` names, or else the one detected. Where two are, `favoured` wins. */
export function cloudPlatformOf(environment: Environment, favoured?: CloudPlatform): CloudPlatform {
  const chosen = choiceOf(environment, 'vernal.main.cloud-platform', CLOUD_PLATFORMS);
  if (chosen) return chosen;
  const isSet = (name: string): boolean =>
    environment.originOf(name) !== undefined && environment.getVariable(name) !== undefined;
  const detected = CLOUD_PLATFORMS.filter(
    (platform) => platform !== 'none' && SIGNS[platform].some((set) => set.every(isSet)),
  );
  return detected.find((platform) => platform === favoured) ?? detected[0] ?? 'none';
}
