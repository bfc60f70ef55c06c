import type { CloudPlatform, Environment } from '@vernal/core';
import { CLOUD_PLATFORMS, detectedPlatformsOf } from '@vernal/core/internal';
import { choiceOf } from './choice.js';

/** The platform that `vernal.main.cloud-platform` names, or else the one detected. Where two are, `favoured` wins. */
export function cloudPlatformOf(environment: Environment, favoured?: CloudPlatform): CloudPlatform {
  const chosen = choiceOf(environment, 'vernal.main.cloud-platform', CLOUD_PLATFORMS);
  if (chosen) return chosen;
  const detected = detectedPlatformsOf(environment);
  return detected.find((platform) => platform === favoured) ?? detected[0] ?? 'none';
}
